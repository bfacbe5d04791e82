import { asCompound, asNumber, float, type Compound, type Tag } from '@viahost/minecraft'
import { only, without, type Upgrade, type UpgradeContext } from '../registries/bodies'
import { skyOf, type Sky } from '../registries/sky'
import { attributes, music, OVERWORLD_MUSIC } from './attributes'
import { constantTrack, frozenTracks, TICKS_PER_DAY } from './frozen-day'

const REPLACED_FIELDS = `effects fixed_time cloud_height ultrawarm natural piglin_safe bed_works respawn_anchor_works
  has_raids`

/** What followed the time of day under every sky. */
const DAYLIGHT = 'visual/sky_color visual/sky_light_color visual/sky_light_factor gameplay/sky_light_level'

/** The End's sky dimmed its biomes' fog to 15%. */
const END_FOG = { 'visual/fog_color': constantTrack({ modifier: 'multiply' }, '#272727') }

const LOOKS: Record<Sky, { fields: Compound; attributes: Compound }> = {
  overworld: { fields: {}, attributes: { 'audio/background_music': OVERWORLD_MUSIC } },
  the_nether: {
    fields: { skybox: 'none', cardinal_light: 'nether' },
    attributes: {
      'visual/fog_start_distance': float(10),
      'visual/fog_end_distance': float(96),
      'audio/background_music': { default: music('game') },
    },
  },
  the_end: {
    fields: { skybox: 'end' },
    attributes: {
      'visual/sky_light_color': '#e580ff',
      'visual/sky_light_factor': float(0),
      'audio/background_music': { default: { ...music('end'), min_delay: 6000, replace_current_music: true } },
    },
  },
}

/** Only a timeline can change what a biome has set, so each sky and fixed time gets one of its own. */
function timelinesFor(sky: Sky, fixedTime: number | undefined, { vanilla, add }: UpgradeContext): Tag {
  if (sky === 'overworld' && fixedTime === undefined) return '#minecraft:in_overworld'
  const day = asCompound(vanilla('timeline').get('day')?.tracks) ?? {}
  const running = sky === 'overworld' ? day : only(day, DAYLIGHT)
  const time = fixedTime === undefined ? undefined : ((fixedTime % TICKS_PER_DAY) + TICKS_PER_DAY) % TICKS_PER_DAY
  const tracks = time === undefined ? running : frozenTracks(running, time)
  const name = `viahost:${sky}_${time ?? 'day'}`
  add('timeline', name, {
    period_ticks: TICKS_PER_DAY,
    tracks: { ...tracks, ...(sky === 'the_end' && attributes(END_FOG)) },
  })
  return sky === 'overworld' ? [name, 'minecraft:moon'] : [name]
}

export const dimensionAttributes: Upgrade = (dimension, context) => {
  const sky = skyOf(dimension)
  const fixedTime = asNumber(dimension.fixed_time)
  const cloudHeight = asNumber(dimension.cloud_height)
  return {
    ...without(dimension, REPLACED_FIELDS),
    ...LOOKS[sky].fields,
    has_fixed_time: fixedTime !== undefined || undefined,
    timelines: timelinesFor(sky, fixedTime, context),
    attributes: attributes({
      ...LOOKS[sky].attributes,
      ...(!asNumber(dimension.has_skylight) && { 'visual/sky_light_factor': float(0) }),
      ...(cloudHeight !== undefined && {
        'visual/cloud_height': float(cloudHeight + 0.33),
        'visual/cloud_color': '#ccffffff',
      }),
      ...(asNumber(dimension.ultrawarm) && {
        'gameplay/water_evaporates': true,
        'gameplay/fast_lava': true,
        'visual/default_dripstone_particle': { type: 'minecraft:dripping_dripstone_lava' },
      }),
      ...(asNumber(dimension.piglin_safe) && { 'gameplay/piglins_zombify': false }),
    }),
  }
}
