/** From 1.21.11 a look can be spelled in many ways, so these tests work out what a player sees and hears. */
import { joined } from './bridge'
import { bodiesOf, membersOf, vanillaBodies, withDataPack } from './registries.fixture'

const DEFAULTS = {
  'visual/sky_color': '#000000',
  'visual/water_fog_color': '#050533',
  'visual/sky_light_color': '#ffffff',
  'visual/sky_light_factor': 1,
  'visual/star_brightness': 0,
  'visual/cloud_color': '#00000000',
  'gameplay/sky_light_level': 15,
}
const VANILLA_TIMELINES = { '#in_overworld': ['day', 'moon'], '#in_nether': [], '#in_end': [] }

const isColor = (name: string) => name.endsWith('_color')
function channels(color: string | number) {
  const argb = typeof color === 'number' ? color : parseInt(color.slice(1).padStart(8, 'f'), 16)
  return [24, 16, 8, 0].map((shift) => (argb >>> shift) & 0xff)
}

/** Only where a track is level, or at one of its keyframes. */
function sample({ keyframes }, time: number) {
  return (keyframes.findLast(({ ticks }) => ticks <= time) ?? keyframes.at(-1)).value
}

function environment(dimension, biome, timelines, time: number) {
  const values: Record<string, any> = { ...DEFAULTS, ...dimension.attributes, ...biome.attributes }
  for (const name of Object.keys(values).filter(isColor)) values[name] = channels(values[name])
  for (const [name, track] of timelines.flatMap(({ tracks = {} }) => Object.entries<any>(tracks))) {
    const value = isColor(name) ? channels(sample(track, time)) : sample(track, time)
    if (track.modifier !== 'multiply') values[name] = value
    else if (isColor(name)) values[name] = values[name].map((each, index) => Math.floor((each * value[index]) / 255))
    else values[name] = +(values[name] * value).toFixed(2)
  }
  return values
}

function seenBy(client, dimensionName: string, biome: string, time: number) {
  const dimension = bodiesOf(client, 'dimension_type')[dimensionName]
  const { timelines } = dimension
  const names = Array.isArray(timelines) ? timelines : membersOf(client, 'timeline', timelines.slice(1))
  const active = names.map((name) => bodiesOf(client, 'timeline')[name])
  return environment(dimension, bodiesOf(client, 'worldgen/biome')[biome], active, time)
}

function seenInVanilla(version: string, dimensionName: string, biome: string, time: number) {
  const dimension = vanillaBodies(version, 'dimension_type')[dimensionName]
  const active = VANILLA_TIMELINES[dimension.timelines].map((name) => vanillaBodies(version, 'timeline')[name])
  return environment(dimension, vanillaBodies(version, 'worldgen/biome')[biome], active, time)
}

const homeOf = (biome: string) =>
  /nether|crimson|warped|soul|basalt/.test(biome) ? 'the_nether' : /(^|_)end(_|$)/.test(biome) ? 'the_end' : 'overworld'

/** Leaves out a value that means the same as none. */
const withoutFalse = (value) =>
  JSON.parse(
    JSON.stringify(value)
      .replace(/"replace_current_music":0,?/g, '')
      .replaceAll(',}', '}'),
  )

describe.each(['1.21.11', '26.1'])('a %s client on a 1.20.1 server', (version) => {
  it('sees and hears each biome as on its own server, at noon and at midnight', async () => {
    const { client } = await joined(version, '1.20.1')
    const biomes = bodiesOf(client, 'worldgen/biome')
    expect(Object.keys(biomes)).toHaveLength(64)
    for (const [biome, { attributes, effects, ...climate }] of Object.entries<any>(biomes)) {
      const real = vanillaBodies(version, 'worldgen/biome')[biome]
      // Dry foliage came with blocks that the server lacks.
      expect({ ...climate, effects }).toEqual({
        ...real,
        attributes: undefined,
        effects: { ...real.effects, dry_foliage_color: undefined },
      })
      for (const time of [6000, 18000]) {
        const [ours, theirs] = [
          seenBy(client, homeOf(biome), biome, time),
          seenInVanilla(version, homeOf(biome), biome, time),
        ]
        // Every ocean had its own music until 1.21.11.
        if (biome.endsWith('frozen_ocean')) delete ours['audio/background_music'].underwater
        expect([biome, time, withoutFalse(ours)]).toEqual([biome, time, withoutFalse(theirs)])
      }
    }
  })

  it("gets vanilla's dimension types", async () => {
    const { client } = await joined(version, '1.20.1')
    const expected = vanillaBodies(version, 'dimension_type')
    // The server's End has no sky light, and spawns monsters by its own rule.
    Object.assign(expected.the_end, {
      has_skylight: 0,
      monster_spawn_light_level: expected.overworld.monster_spawn_light_level,
    })
    for (const [name, { attributes, timelines, ...fields }] of Object.entries<any>(expected)) {
      const { attributes, timelines, ...received } = bodiesOf(client, 'dimension_type')[name]
      expect(received).toEqual(fields)
    }
  })

  it("gives a data pack's dimension the look that it chose, whatever its name and biomes", async () => {
    const { overworld, the_end, the_nether } = vanillaBodies('1.20.1', 'dimension_type')
    const dimension_type = { night: { ...overworld, fixed_time: 18000 }, hub: the_end, cellar: the_nether }
    const ends = await joined(version, '1.20.1', withDataPack('1.20.1', { dimension_type }))
    const { client } = ends
    ends.assertClean()

    const midnight = seenInVanilla(version, 'overworld', 'plains', 18000)
    const angles = { 'visual/sun_angle': 180, 'visual/star_angle': 180, 'visual/moon_angle': 360 }
    const sunrise = { 'visual/sunrise_sunset_color': [0, expect.any(Number), 0x33, 0x33] }
    expect(seenBy(client, 'night', 'plains', 6000)).toEqual({ ...midnight, ...angles, ...sunrise })

    // 15% of the plains' #c0d8ff.
    expect(seenBy(client, 'hub', 'plains', 6000)['visual/fog_color']).toEqual([0xff, 29, 33, 39])
    expect(bodiesOf(client, 'dimension_type').hub.skybox).toBe('end')
    expect(seenBy(client, 'cellar', 'plains', 6000)).toMatchObject({
      'visual/sky_color': [0xff, 0, 0, 0],
      'visual/fog_end_distance': 96,
    })
  })
})

it("carries 1.21.4's silence and its likeliest track over", async () => {
  const { plains } = vanillaBodies('1.21.4', 'worldgen/biome')
  const track = (sound, weight) => ({ weight, data: { sound, min_delay: 1, max_delay: 2, replace_current_music: 0 } })
  const biome = (effects) => ({ ...plains, effects: { ...plains.effects, ...effects } })
  const biomes = {
    plains: biome({ music: [], music_volume: 0 }),
    desert: biome({ music: [track('music.menu', 1), track('music.end', 5)] }),
  }
  const ends = await joined('1.21.11', '1.21.4', withDataPack('1.21.4', { 'worldgen/biome': biomes }))
  const { client } = ends
  ends.assertClean()
  const { attributes } = vanillaBodies('1.21.11', 'worldgen/biome').pale_garden
  const silent = seenBy(client, 'overworld', 'plains', 6000)
  for (const name of ['audio/background_music', 'audio/music_volume']) expect(silent[name]).toEqual(attributes[name])
  expect(seenBy(client, 'overworld', 'desert', 6000)['audio/background_music'].default.sound).toBe('music.end')
})
