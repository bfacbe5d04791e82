import { combine } from '@viahost/core'
import { objectTypeOf, ProtocolVersion, step, type Entity, type EntityDatum } from '@viahost/minecraft'
import { booleanField, byteField, hasBit, intField, perEntity } from '../shared/entity-state'
import { EquipmentSlot, plainItem } from '../shared/equipment'
import { becomes, splitTypes } from '../shared/split-types'

const { v1_13_2, v1_14 } = ProtocolVersion

const AGGRESSIVE = 0x04
const TAME = 0x04
const LAST_BREED = 3
const ARROWS = ['arrow', 'spectral_arrow', 'trident']
const HORSE_ARMOR = new Map(['iron', 'golden', 'diamond'].map((metal, index) => [index + 1, `${metal}_horse_armor`]))
const PLAINS = 2
/** The new numbers of farmer, librarian, cleric, armorer, butcher and nitwit. */
const PROFESSIONS = [5, 9, 4, 1, 2, 11]

const temperOf = perEntity(() => ({ flags: 0, aggressive: false }))

/** Raised arms became a flag that all mobs have. */
function mobFlags(mob: Entity, change: { flags: number } | { aggressive: boolean }): EntityDatum[] {
  const { flags, aggressive } = Object.assign(temperOf(mob), change)
  return [byteField('mob_flags', aggressive ? flags | AGGRESSIVE : flags & ~AGGRESSIVE)]
}

const fields = step(v1_13_2, v1_14, {
  clientbound: {
    spawn_entity(spawn, { sendAfter }) {
      const { entityId, type, objectData, velocity } = spawn
      // Older clients ignored a number that no type has.
      if (!type) return null
      // Clients from 1.14 to 1.16 take no velocity from the spawn, but for a fireball's.
      if (velocity.x || velocity.y || velocity.z) sendAfter('entity_velocity', { entityId, velocity })
      if (type === 'minecart') return { ...spawn, type: objectTypeOf(spawn), objectData: 0 }
      // The shooter's id was counted from 1.
      return ARROWS.includes(type) ? { ...spawn, objectData: Math.max(Number(objectData) - 1, 0) } : spawn
    },
  },
  entityData: {
    // It used to count as alive, and now counts as dead.
    health: (datum) => [Number.isNaN(datum.value) ? { name: datum.name, type: 'float', value: 1 } : datum],
    mob_flags: ({ value }, mob) => mobFlags(mob, { flags: Number(value) }),
    arms_raised: ({ value }, mob) => mobFlags(mob, { aggressive: value === true }),
    illager_flags: (datum, mob) => mobFlags(mob, { aggressive: hasBit(datum, 0x01) }),
    profession({ value }) {
      const villagerProfession = PROFESSIONS[Math.max(Number(value), 0) % PROFESSIONS.length]
      const villager = { villagerType: PLAINS, villagerProfession, level: 1 }
      return [{ name: 'villager_data', type: 'villager_data', value: villager }]
    },
    horse_armor({ value }, { id }, { sendAfter }) {
      const armor = HORSE_ARMOR.get(Number(value))
      sendAfter('entity_equipment', {
        entityId: id,
        slot: EquipmentSlot.chest,
        item: armor ? plainItem(armor) : undefined,
      })
      return []
    },
    // 0 meant none, and the new serializer adds 1.
    boosted_entity: ({ value }) => [
      { name: 'attached_to_target', type: 'optional_unsigned_int', value: Number(value) > 0 ? Number(value) + 1 : 0 },
    ],
    // A tame ocelot's three coats are cats now, under the same numbers.
    ocelot_type: ({ value }) =>
      Number(value) > 0 && Number(value) <= LAST_BREED
        ? [becomes('cat'), intField('breed', Number(value))]
        : [becomes('ocelot')],
    'ocelot.flags': (datum) => [datum, booleanField('trusting', hasBit(datum, TAME))],
    // Only cats keep it.
    'ocelot.owneruuid': (datum) => [datum],
  },
})

export const entityTypes = combine(fields, splitTypes(v1_13_2, v1_14, ['ocelot']))
