import { combine } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { booleanField, byteField, hasBit, intField, potionItem } from '../shared/entity-state'
import { becomes, splitTypes } from '../shared/split-types'

const { v1_10, v1_11 } = ProtocolVersion

const HORSES = ['horse', 'donkey', 'mule', 'zombie_horse', 'skeleton_horse']
const SKELETONS = ['skeleton', 'wither_skeleton', 'stray']
const HUSK = 6
const Guardian = { moving: 0x02, elder: 0x04 }
const Horse = { belowChest: 0x07, chest: 0x08, aboveChest: 0xf0 }
const PUMPKIN = 0x10

const fields = step(v1_10, v1_11, {
  // The server removes the item itself, whatever the count.
  clientbound: { collect: (packet) => ({ ...packet, pickupItemCount: 1 }) },
  entityData: {
    horse_type: ({ value }) => [becomes(HORSES[Number(value)] ?? 'horse')],
    'horse.flags': (datum) => [
      byteField(datum.name, (Number(datum.value) & Horse.belowChest) | ((Number(datum.value) & Horse.aboveChest) >> 1)),
      booleanField('chest', hasBit(datum, Horse.chest)),
    ],
    skeleton_type: ({ value }) => [becomes(SKELETONS[Number(value)] ?? 'skeleton')],
    // Between the plain zombie and the husk lie the professions.
    zombie_type({ value }, { type }) {
      if (type !== 'zombie') return []
      const kind = Number(value)
      if (kind > 0 && kind < HUSK) return [becomes('zombie_villager'), intField('profession', kind - 1)]
      return [becomes(kind === HUSK ? 'husk' : 'zombie')]
    },
    // Only zombie villagers keep it.
    converting: (datum) => [datum],
    guardian_flags: (datum) => [
      becomes(hasBit(datum, Guardian.elder) ? 'elder_guardian' : 'guardian'),
      booleanField('moving', hasBit(datum, Guardian.moving)),
    ],
    // The bit used to mean that it was sheared.
    pumpkin: ({ name, value }) => [byteField(name, Number(value) ^ PUMPKIN)],
    stray_item: potionItem,
    // No colour was 0.
    'arrow.effect_color': ({ name, value }) => [intField(name, Number(value) || -1)],
  },
})

/** 1.11 gave each kind of horse, skeleton, zombie and guardian a type of its own. */
export const mobTypes = combine(fields, splitTypes(v1_10, v1_11, ['horse', 'skeleton', 'zombie', 'guardian']))
