import { asCompound, asNumber, double, fullName, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt, without, type Upgrade } from '../registries/bodies'
import { registries as previous } from '../v1_16/registries'
import { tags } from './tags'

/** A dimension's look went by its name, and its scale was a flag. */
const withEffectsAndScale: Upgrade = (dimension, { name }) => ({
  ...without(dimension, 'name shrunk'),
  effects: fullName(name === 'the_nether' || name === 'the_end' ? name : 'overworld'),
  coordinate_scale: double(asNumber(dimension.shrunk) ? 8 : 1),
})

/** An item's data changes shape with most releases, and a speck of the item looks the same without. */
function withPlainItem(particle: Compound): Compound {
  const stack = asCompound(particle.item)
  return stack ? { ...particle, item: stack.id } : particle
}

export const registries = previous.next(ProtocolVersion.v1_16_2, {
  formerlyBuiltIn: 'worldgen/biome',
  // Clients fill missing chunks with plains. No other biome is added, since their number sets the width of chunk data.
  added: { 'worldgen/biome': 'plains' },
  bodies: { dimension_type: withEffectsAndScale },
  pruned: { 'worldgen/biome': (biome) => changeAt(biome, 'effects.particle.options', withPlainItem) },
  references: {
    'worldgen/biome': { block: 'Name block_state', item: 'item' },
    dimension_type: { block: 'infiniburn' },
  },
  tags,
})
