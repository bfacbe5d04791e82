import { asNumber, float, ProtocolVersion, type Compound } from '@viahost/minecraft'
import { changeAt, nameIn } from '../registries/bodies'
import { skyOf } from '../registries/sky'
import { registries as previous } from '../v1_21_7/registries'
import { tags } from './tags'

const END_GLOW = 0.25
const OPAQUE_WHITE = -1

/**
 * The End's sky used to brighten everything by itself, and now leaves that to the ambient light. Vanilla's End also
 * gained sky light for its flashes, but an older server sends none.
 */
function withEndGlow(dimension: Compound): Compound {
  if (skyOf(dimension) !== 'the_end') return dimension
  const light = asNumber(dimension.ambient_light) ?? 0
  return { ...dimension, ambient_light: float(light + (1 - light) * END_GLOW) }
}

function withFlashColor(particle: Compound): Compound {
  return nameIn(particle.type) === 'flash' ? { color: OPAQUE_WHITE, ...particle } : particle
}

export const registries = previous.next(ProtocolVersion.v1_21_9, {
  bodies: {
    dimension_type: withEndGlow,
    'worldgen/biome': (biome) => changeAt(biome, 'effects.particle.options', withFlashColor),
  },
  tags,
})
