import { fullName, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt, nameIn, without } from '../registries/bodies'
import { registries as previous } from '../v1_17/registries'

/** Two particles became one that names its block. */
function asBlockMarker(particle: Compound): Compound {
  const type = nameIn(particle.type)
  return type === 'barrier' || type === 'light' ? { type: 'minecraft:block_marker', Name: fullName(type) } : particle
}

export const registries = previous.next(ProtocolVersion.v1_18, {
  bodies: {
    'worldgen/biome': (biome) => changeAt(without(biome, 'depth scale'), 'effects.particle.options', asBlockMarker),
  },
  tags: {
    added: {
      block: {
        terracotta: '*terracotta -*_glazed_terracotta',
        big_dripleaf_placeable: '#small_dripleaf_placeable #dirt farmland',
      },
    },
  },
})
