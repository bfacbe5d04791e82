import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_21_9/registries'
import { biomeAttributes } from './biome-attributes'
import { dimensionAttributes } from './dimension-attributes'
import { tags } from './tags'

const IN_ATTRIBUTES = { sound_event: 'sound loop', block: 'Name block_state', item: 'item' }

/** How a place looks and sounds became environment attributes, set by its dimension, then its biome, then timelines. */
export const registries = previous.next(ProtocolVersion.v1_21_11, {
  added: { timeline: '*', zombie_nautilus_variant: '*', damage_type: 'spear', enchantment: 'lunge' },
  bodies: { dimension_type: dimensionAttributes, 'worldgen/biome': biomeAttributes },
  references: {
    dimension_type: { ...IN_ATTRIBUTES, timeline: 'timelines' },
    'worldgen/biome': IN_ATTRIBUTES,
    timeline: IN_ATTRIBUTES,
  },
  tags,
})
