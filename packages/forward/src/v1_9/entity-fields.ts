import { drop } from '@viahost/core'
import { ProtocolVersion, step, type EntityDatum } from '@viahost/minecraft'
import { booleanField, byteField, hasBit, intField, perEntity } from '../shared/entity-state'

const { v1_8, v1_9 } = ProtocolVersion

const USING_ITEM = 0x10
/** On fire, crouching, sprinting and invisible; the bits above now mean glowing and gliding. */
const KEPT_FLAGS = 0x2b
const BEST_HORSE_ARMOR = 3
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

const handOf = perEntity(() => ({ inUse: false }))

const owner = ({ name, value }: EntityDatum): EntityDatum[] => [
  { name, type: 'optional_uuid', value: UUID.test(value as string) ? (value as string).toLowerCase() : undefined },
]

export const entityFields = step(v1_8, v1_9, {
  entityData: {
    shared_flags(datum, entity, { server }) {
      const flags = byteField(datum.name, Number(datum.value) & KEPT_FLAGS)
      const inUse = hasBit(datum, USING_ITEM)
      // A 1.8 client decided this for its own player.
      if (entity.type !== 'player' || entity.id === server.playerId || inUse === handOf(entity).inUse) return [flags]
      handOf(entity).inUse = inUse
      return [flags, byteField('living_entity_flags', Number(inUse))]
    },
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
