import { ProtocolVersion, step, type Entity, type EntityDatum } from '@viahost/minecraft'
import { DYES } from '../shared/dyes'
import { EquipmentSlot, HORSES, plainItem } from '../shared/equipment'

const { v1_20_3, v1_20_5 } = ProtocolVersion

const OPAQUE = 0xff << 24
const NO_COLOR = -1

interface Cloud {
  color: number
  /** Whether its particle is one that takes the colour. */
  tinted: boolean
}

const clouds = new WeakMap<Entity, Cloud>()

function cloudOf(entity: Entity): Cloud {
  const cloud = clouds.get(entity) ?? { color: 0, tinted: true }
  clouds.set(entity, cloud)
  return cloud
}

const swirl = (color: number): { type: string; data: { color: number } } => ({
  type: 'entity_effect',
  data: { color: color | OPAQUE },
})
/** Opaque white would read as no colour. */
const arrowColor = (color: number): number => (color === NO_COLOR ? color : Math.min(color | OPAQUE, NO_COLOR - 1))
const cloudParticle = ({ color }: Cloud): EntityDatum => ({ name: 'particle', type: 'particle', value: swirl(color) })

export const entities = step(v1_20_3, v1_20_5, {
  clientbound: {
    // Horse armour has a slot of its own.
    entity_equipment(packet, { server }) {
      if (!HORSES.includes(server.entities.get(packet.entityId)?.type ?? '')) return packet
      for (const entry of packet.equipments) if (entry.slot === EquipmentSlot.chest) entry.slot = EquipmentSlot.body
      return packet
    },
  },
  entityData: {
    // The colour of potion effects moved into their particles; arrows kept theirs, which now has an opacity.
    effect_color: (datum, { type }) =>
      type === 'arrow'
        ? [{ name: datum.name, type: 'int', value: arrowColor(Number(datum.value)) }]
        : [{ name: 'effect_particles', type: 'particles', value: datum.value ? [swirl(Number(datum.value))] : [] }],
    'area_effect_cloud.color'({ value }, entity) {
      const cloud = Object.assign(cloudOf(entity), { color: Number(value) })
      return cloud.tinted ? [cloudParticle(cloud)] : []
    },
    'area_effect_cloud.particle'(datum, entity) {
      const cloud = cloudOf(entity)
      cloud.tinted = datum.type === 'particle' && datum.value.type.endsWith('entity_effect')
      return [cloud.tinted ? cloudParticle(cloud) : datum]
    },
    // A llama's carpet is now equipment.
    swag({ value }, { id }, { send }) {
      const dye = DYES[Number(value)] as string | undefined
      send('entity_equipment', {
        entityId: id,
        equipments: [{ slot: EquipmentSlot.body, item: dye ? plainItem(`${dye}_carpet`) : undefined }],
      })
      return []
    },
    // An empty stack used to mean a projectile's usual item.
    item_stack: (datum, { type }) => (datum.value === undefined && type !== 'item_display' ? [] : [datum]),
  },
})
