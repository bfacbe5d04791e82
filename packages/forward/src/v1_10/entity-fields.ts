import { ProtocolVersion, step } from '@viahost/minecraft'
import { booleanField, hasBit, potionItem } from '../shared/entity-state'

const { v1_9_3, v1_10 } = ProtocolVersion

const NO_GRAVITY = 0x02

export const entityFields = step(v1_9_3, v1_10, {
  entityData: {
    // Any entity can now float, not only an armour stand.
    client_flags: (datum) => [datum, booleanField('no_gravity', hasBit(datum, NO_GRAVITY))],
    stray_item: potionItem,
  },
})
