import { drop } from '@viahost/core'
import { ProtocolVersion, step, type EntityDatum } from '@viahost/minecraft'
import { booleanField, byteField, intField } from '../shared/entity-state'

const { v1_8, v1_9 } = ProtocolVersion

const BEST_HORSE_ARMOR = 3
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

const owner = ({ name, value }: EntityDatum): EntityDatum[] => [
  { name, type: 'optional_uuid', value: UUID.test(value as string) ? (value as string).toLowerCase() : undefined },
]

export const entityFields = step(v1_8, v1_9, {
  entityData: {
    mob_flags: ({ name, value }) => [byteField(name, value ? 1 : 0)],
    age: ({ value }) => [booleanField('baby', Number(value) < 0)],
    owneruuid: owner,
    horse_owner: owner,
    // A client stops drawing at armour that it does not know.
    horse_armor: ({ name, value }) => [
      intField(name, Number(value) >= 0 && Number(value) <= BEST_HORSE_ARMOR ? Number(value) : 0),
    ],
    last_output: ({ name, value }) => [{ name, type: 'component', value: value as string }],
    crystal_health: drop('no client ever showed it'),
  },
})
