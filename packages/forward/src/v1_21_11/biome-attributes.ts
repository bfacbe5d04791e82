import { asCompound, asList, asNumber, float, type Compound, type Tag } from '@viahost/minecraft'
import { hexColor, only, type Upgrade } from '../registries/bodies'
import { attributes, music, OVERWORLD_MUSIC } from './attributes'

// Biome tags used to say this, but a server may send those only after its registries are loaded.
const UNDERWATER_MUSIC = /(ocean|river)$/
const CLOSER_WATER_FOG = /^(mangrove_)?swamp$/

function color(tag: Tag | undefined): string | undefined {
  const rgb = asNumber(tag)
  return rgb === undefined ? undefined : hexColor(rgb)
}

/** Of several tracks only the likeliest stays. An empty list means silence. */
function backgroundMusic(name: string, weighted: Tag[] | undefined): Compound | undefined {
  const underwater = UNDERWATER_MUSIC.test(name) ? music('under_water') : undefined
  if (!weighted) return underwater && { ...OVERWORLD_MUSIC, underwater }
  const weightOf = (track: Tag): number => asNumber(asCompound(track)?.weight) ?? 0
  const [likeliest] = weighted.toSorted((a, b) => weightOf(b) - weightOf(a))
  return { default: asCompound(likeliest)?.data, underwater }
}

/** A biome keeps every value that it had, since it may turn up in any dimension. */
export const biomeAttributes: Upgrade = (biome, { name }) => {
  const effects = asCompound(biome.effects) ?? {}
  const particle = asCompound(effects.particle)
  return {
    ...biome,
    effects: {
      ...only(effects, 'grass_color_modifier'),
      water_color: color(effects.water_color),
      grass_color: color(effects.grass_color),
      foliage_color: color(effects.foliage_color),
      dry_foliage_color: color(effects.dry_foliage_color),
    },
    attributes: attributes({
      'visual/sky_color': color(effects.sky_color),
      'visual/fog_color': color(effects.fog_color),
      'visual/water_fog_color': color(effects.water_fog_color),
      'visual/water_fog_end_distance': CLOSER_WATER_FOG.test(name)
        ? { modifier: 'multiply', argument: float(0.85) }
        : undefined,
      'visual/ambient_particles': particle && [{ particle: particle.options, probability: particle.probability }],
      'audio/ambient_sounds': {
        loop: effects.ambient_sound,
        mood: effects.mood_sound,
        additions: effects.additions_sound,
      },
      'audio/background_music': backgroundMusic(name, asList(effects.music)),
      'audio/music_volume': musicVolume(asNumber(effects.music_volume)),
    }),
  }
}

/** The old field had no bounds, and the attribute has. */
function musicVolume(volume: number | undefined): Tag | undefined {
  return volume === undefined ? undefined : float(Math.min(Math.max(volume, 0), 1))
}
