import { asCompound, asNumber, ProtocolVersion, shortName, type Compound } from '@viahost/minecraft'
import { hexColor, nameIn, type Upgrade } from '../registries/bodies'
import { registries as previous } from '../v1_21_11/registries'
import { tags } from './tags'
import { renamedTexture, wolfBabies, wolfSoundsByAge } from './variants'

const DARKNESS = 0x0a
/** The colours that vanilla gave to the ambient light of the Nether and of the End. */
const WARM_GLOW = { light: 0.1, channels: [0x30, 0x28, 0x21] }
const END_GLOW = { light: 0.25, channels: [0x3f, 0x47, 0x3f] }

/** The light in the dark is now a colour of its own, where it was worked out from `ambient_light`. */
function ambientColor(dimension: Compound): string {
  const { light, channels } = dimension.skybox === 'end' ? END_GLOW : WARM_GLOW
  const strength = (asNumber(dimension.ambient_light) ?? 0) / light
  const scaled = channels.map((full) => Math.min(Math.max(Math.round(DARKNESS + (full - DARKNESS) * strength), 0), 255))
  return hexColor(scaled.reduce((rgb, channel) => (rgb << 8) | channel))
}

const upgradeDimension: Upgrade = (dimension, { name }) => {
  const sky = nameIn(dimension.skybox) || 'overworld'
  const attributes = Object.entries(asCompound(dimension.attributes) ?? {}).map(([key, value]) =>
    // Vanilla's End flash was retuned for the new light map.
    shortName(key) === 'visual/sky_light_color' && value === '#e580ff' ? [key, '#ac60cd'] : [key, value],
  )
  return {
    ...dimension,
    has_ender_dragon_fight: name === 'the_end',
    default_clock: sky === 'none' ? undefined : `minecraft:${sky === 'end' ? 'the_end' : 'overworld'}`,
    attributes: {
      ...(Object.fromEntries(attributes) as Compound),
      'minecraft:visual/ambient_light_color': ambientColor(dimension),
    },
  }
}

export const registries = previous.next(ProtocolVersion.v26_1, {
  added: {
    world_clock: '*',
    cat_sound_variant: '*',
    chicken_sound_variant: '*',
    cow_sound_variant: '*',
    pig_sound_variant: '*',
  },
  bodies: {
    dimension_type: upgradeDimension,
    // An older server has one time of day for all.
    timeline: (timeline) => ({ ...timeline, clock: 'minecraft:overworld' }),
    cat_variant: renamedTexture('cat', 'black'),
    chicken_variant: renamedTexture('chicken', 'temperate'),
    cow_variant: renamedTexture('cow', 'temperate'),
    frog_variant: renamedTexture('frog', 'temperate'),
    pig_variant: renamedTexture('pig', 'temperate'),
    wolf_variant: wolfBabies,
    wolf_sound_variant: wolfSoundsByAge,
  },
  tags,
})
