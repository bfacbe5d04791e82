import { asCompound, asNumber, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt, nameIn, without } from '../registries/bodies'
import { registries as previous } from '../v1_20_3/registries'
import { tags } from './tags'

/** Number providers lost their `value` wrapper. Only servers spawn monsters, so any range does for rarer kinds. */
function flatSpawnLight(dimension: Compound): Compound {
  return changeAt(dimension, 'monster_spawn_light_level', (provider) => {
    const { min_inclusive = 0, max_inclusive = 7 } = asCompound(provider.value) ?? provider
    return { type: 'minecraft:uniform', min_inclusive, max_inclusive }
  })
}

/** A particle's options moved out of `value`, under new names. */
function flatParticle(particle: Compound): Compound {
  const { type, value } = particle
  const options = asCompound(value) ?? particle
  switch (nameIn(type)) {
    case 'block':
    case 'block_marker':
    case 'falling_dust':
      return { type, block_state: value ?? without(particle, 'type') }
    case 'item':
      return { type, item: options.id }
    case 'dust_color_transition':
      return { type, from_color: options.fromColor, to_color: options.toColor, scale: options.scale }
    case 'entity_effect':
    case 'ambient_entity_effect':
      // These took their colour from their speed, which is zero in a biome.
      return { type: 'minecraft:entity_effect', color: (nameIn(type) === 'entity_effect' ? 0xff : 0x26) << 24 }
    case 'gust_emitter':
      return { type: 'minecraft:gust_emitter_large' }
    case 'sculk_charge':
      return { type, roll: asNumber(value) ?? options.roll }
    case 'shriek':
      return { type, delay: asNumber(value) ?? options.delay }
    default:
      return { ...without(options, 'value'), type }
  }
}

export const registries = previous.next(ProtocolVersion.v1_20_5, {
  added: { banner_pattern: '*', wolf_variant: '*', damage_type: 'spit' },
  bodies: {
    dimension_type: flatSpawnLight,
    'worldgen/biome': (biome) => changeAt(biome, 'effects.particle.options', flatParticle),
  },
  // Where a wolf spawns is the server's business, and it may lack the biome.
  pruned: { wolf_variant: (wolf) => (wolf.biomes === undefined ? wolf : { ...wolf, biomes: [] }) },
  tags,
})
