import { orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { toBigInt } from '../game/nbt'
import { load } from '../game/sources'
import type { Packet } from '../schema/codec'
import { lightFields } from '../scripted/contents'
import { joined, type Bridge } from './bridge'
import { chunkWith, finish, sendLegacyChunk, shown, unload } from './older-world.fixture'

const names = (packets: Packet[]) => packets.map(({ name }) => name)
const find = (packets: Packet[], wanted: string) => packets.find(({ name }) => name === wanted)!.params
const maskOf = (longs: any[]) =>
  longs.reduce((sum, long, at) => sum | (BigInt.asUintN(64, toBigInt(long)) << BigInt(at * 64)), 0n)
const heightsOf = (longs: any[]) =>
  Array.from({ length: 256 }, (_, at) => Number((toBigInt(longs[Math.floor(at / 7)]) >> BigInt((at % 7) * 9)) & 511n))

let ends: Bridge
afterEach(() => finish(ends))

describe('light', () => {
  test('leaves the sections of 1.8, with daylight above them', async () => {
    ends = await joined('1.17.1', '1.8.8')
    const [stone, dark, dim] = [Buffer.alloc(8192, '1000', 'hex'), Buffer.alloc(2048), Buffer.alloc(2048, 0x21)]
    const chunkData = Buffer.concat([stone, stone, dim, dark, dark, dim, Buffer.alloc(256)])
    const packets = ends.down('map_chunk', { x: 3, z: 4, groundUp: true, bitMap: 0b101, chunkData })
    expect(names(packets)).toEqual(['update_light', 'map_chunk'])
    const light = packets[0].params
    const masks = ['skyLightMask', 'emptySkyLightMask', 'blockLightMask', 'emptyBlockLightMask']
    expect(masks.map((mask) => maskOf(light[mask]))).toEqual([0x3fffdn, 0b10n, 0b10n, 0x3fffdn])
    expect([...light.skyLight.slice(0, 4), ...light.blockLight].map((array) => array[9])).toEqual([
      255, 255, 0x21, 255, 0x21,
    ])
  })

  test('enters the slabs, stairs and farmland that 1.8 keeps dark', async () => {
    ends = await joined('1.17.1', '1.8.8')
    const [blocks, blockLight, skyLight] = [Buffer.alloc(8192, '1000', 'hex'), Buffer.alloc(2048), Buffer.alloc(2048)]
    const cell = (x: number, y: number) => y * 256 + 8 * 16 + x
    const [SLAB, TOP_SLAB, DOUBLE_SLAB, EAST_STAIRS, FARMLAND] = [44 << 4, (44 << 4) | 8, 43 << 4, 53 << 4, 60 << 4]
    // The first five lie under the sky, and the last two on either side of a torch's light.
    const placed = [
      ...[SLAB, EAST_STAIRS, FARMLAND, TOP_SLAB, DOUBLE_SLAB].map((state, index) => [cell(index * 2, 15), state]),
      ...[cell(3, 4), cell(5, 4)].map((at) => [at, EAST_STAIRS]),
    ]
    for (const [at, state] of placed) blocks.writeUInt16LE(state, at * 2)
    blockLight[cell(4, 4) / 2] = 14
    const chunkData = Buffer.concat([blocks, blockLight, skyLight, Buffer.alloc(256)])
    const light = find(ends.down('map_chunk', { x: 3, z: 4, groundUp: true, bitMap: 1, chunkData }), 'update_light')
    const levels = (array: number[]) => placed.map(([at]) => (array[at >> 1] >> ((at & 1) * 4)) & 15)
    expect(levels(light.skyLight[1])).toEqual([15, 15, 15, 0, 0, 0, 0])
    expect(levels(light.blockLight[0])).toEqual([0, 0, 0, 0, 0, 0, 13])
  })

  test('has no sky in the nether', async () => {
    ends = await joined('26.1', '1.12.2')
    ends.server.respawn('the_nether')
    expect(find(sendLegacyChunk(ends, 1, 1, {}), 'map_chunk').skyLight).toEqual([])
  })

  test('captured from 1.16.5 is the same within the chunks of 26.1', async () => {
    ends = await joined('26.1', '1.16.5')
    const { params: light } = orderedCaptures('1.16.5').find(
      ({ name, params, captured }) => captured && name === 'update_light' && params.data.length > 0,
    )!
    ends.down('update_view_position', { chunkX: light.chunkX, chunkZ: light.chunkZ })
    expect(ends.down('update_light', light)).toEqual([])
    const chunk = find(ends.down('map_chunk', chunkWith(ends, light.chunkX, light.chunkZ)), 'map_chunk')
    const arrays = [...chunk.skyLight, ...chunk.blockLight].map((array) => Buffer.from([0x80, 0x10, ...array]))
    expect(Buffer.concat(arrays).equals(light.data)).toBe(true)
    for (const mask of ['skyLightMask', 'emptySkyLightMask', 'blockLightMask', 'emptyBlockLightMask'])
      expect(maskOf(chunk[mask])).toBe(BigInt(light[mask]))
  })

  test('may follow its chunk, and come again with it', async () => {
    ends = await joined('26.1', '1.16.5')
    const light = { chunkX: 2, chunkZ: 2, ...lightFields(754) }
    const skyOf = () => maskOf(find(ends.down('map_chunk', chunkWith(ends, 2, 2)), 'map_chunk').skyLightMask)
    expect(skyOf()).toBe(0x3ffffn)
    expect(names(ends.down('update_light', light))).toEqual(['update_light'])
    expect(skyOf()).toBe(0b100n)
    unload(ends, 2, 2)
    expect([ends.down('update_light', light), ends.down('update_light', light)]).toEqual([[], []])
    expect(names(ends.down('map_chunk', chunkWith(ends, 2, 2)))).toEqual(['map_chunk', 'update_light'])
  })
})

test('heightmaps worked out for 1.13.2 are those that 1.14.4 sent for the same blocks', async () => {
  ends = await joined('1.16.5', '1.13.2')
  const direct = await joined('1.16.5', '1.14.4')
  const [old, real] = [gameData('1.13.2'), gameData('1.14.4')]
  const chunks = orderedCaptures('1.14.4').filter(({ name, params }) => name === 'map_chunk' && params.groundUp)
  expect(chunks.length).toBeGreaterThan(2)
  for (const { params } of chunks) {
    const column = new (load('prismarine-chunk')('1.14.4'))()
    column.load(params.chunkData, params.bitMap)
    const states = Array.from({ length: 128 * 256 }, (_, at): [string, number] => {
      const [x, y, z] = [at & 15, at >> 8, (at >> 4) & 15]
      const id = column.getBlockStateId({ x, y, z })
      return [`${x},${y},${z}`, id && old.defaultState(real.blockState(id).name)]
    })
    const ours = find(ends.down('map_chunk', chunkWith(ends, 0, 0, states)), 'map_chunk').heightmaps.value
    const theirs = find(direct.down('map_chunk', { ...params, x: 0, z: 0, blockEntities: [] }), 'map_chunk').heightmaps
      .value
    for (const type of ['MOTION_BLOCKING', 'WORLD_SURFACE'])
      expect(heightsOf(ours[type].value)).toEqual(heightsOf(theirs[type].value))
  }
  await finish(direct)
})

test('the view follows the chunks of a server that has no centre', async () => {
  ends = await joined('26.1', '1.12.2')
  const centres = (x: number, z: number) =>
    sendLegacyChunk(ends, x, z, {}).flatMap(({ name, params }) => (name === 'update_view_position' ? params : []))
  expect([centres(32, -32), centres(33, 0), centres(60, 5)]).toEqual([[], [{ chunkX: 33, chunkZ: 0 }], []])
  expect(centres(-100_000, 70_000)).toEqual([{ chunkX: -100_000, chunkZ: 70_000 }])
  ends.server.respawn('the_end')
  expect(centres(-100_000, 70_000)).toHaveLength(1)
})

test('an empty chunk of 1.8 unloads, unless it comes in bulk', async () => {
  ends = await joined('1.12.2', '1.8.8')
  const bulk = { skyLightSent: true, meta: [{ x: 5, z: 6, bitMap: 0 }], data: Buffer.alloc(256, 1) }
  expect(ends.down('map_chunk_bulk', bulk)).toMatchObject([
    { name: 'map_chunk', params: { x: 5, z: 6, groundUp: true } },
  ])
  expect(unload(ends, 5, 6)).toMatchObject([{ name: 'unload_chunk', params: { chunkX: 5, chunkZ: 6 } }])
})

test.each([
  ['26.1', '1.12.2', [255, 50, 129, 6]],
  ['1.13.2', '1.12.2', [255, 50, 129, 6]],
  ['1.16.5', '1.15.2', [-1, 100, 129, 6]],
  ['26.1', '1.16.5', [100, 9999, 129, 6]],
])('%s gets plains for the biomes that %s does not know', async (client, server, ids) => {
  ends = await joined(client, server)
  const chunk = chunkWith(ends, 1, 0)
  if (server === '1.12.2')
    chunk.chunkData.set(
      Array.from({ length: 256 }, (_, at) => ids[(at & 15) >> 2]),
      chunk.chunkData.length - 256,
    )
  else ends.down('update_light', { chunkX: 1, chunkZ: 0, ...lightFields(754) })
  ends.down('map_chunk', { ...chunk, biomes: Array.from({ length: 1024 }, (_, at) => ids[at & 3]) })
  const held = ends.client.judge.model.chunks.get('1,0')!
  expect([0, 4, 8, 12].map((x) => held.biomeIdAt(x, 200, 7))).toEqual([1, 1, 129, 6])
})

test('a block that a plugin for 1.12.2 sets to no id at all is cleared', async () => {
  ends = await joined('26.1', '1.12.2')
  sendLegacyChunk(ends, 0, 0, { '1,20,1': 1 })
  ends.down('block_change', { location: { x: 1, y: 20, z: 1 }, type: -1 })
  expect(shown(ends, '1,20,1')).toBe('air')
})

test('a section with more biomes than a palette holds keeps them, high ids included', async () => {
  ends = await joined('1.18.2', '1.16.5')
  ends.down('map_chunk', { ...chunkWith(ends, 1, 0), biomes: Array.from({ length: 1024 }, (_, at) => at & 15 || 165) })
  const held = ends.client.judge.model.chunks.get('1,0')!
  expect([0, 4, 8, 12].map((x) => held.biomeIdAt(x, 0, 0))).toEqual([165, 1, 2, 3])
})

test('changes to a chunk go by section from 1.16.2, and a part of a chunk as changes from 1.17', async () => {
  ends = await joined('26.1', '1.15.2')
  const game = gameData('1.15.2')
  ends.down('map_chunk', chunkWith(ends, -1, 0, [['-1,40,0', game.defaultState('dirt')]]))
  const records = [3, 250].map((y) => ({ horizontalPos: 0x12, y, blockId: game.defaultState('cauldron') + 2 }))
  expect(ends.down('multi_block_change', { chunkX: -1, chunkZ: 0, records })).toHaveLength(2)
  expect([shown(ends, '-15,3,2'), shown(ends, '-15,250,2')]).toEqual([
    'water_cauldron level=2',
    'water_cauldron level=2',
  ])
  const part = chunkWith(ends, -1, 0, [['-3,5,7', game.defaultState('sand')]])
  ends.down('map_chunk', { ...part, groundUp: false, biomes: undefined })
  expect(['-15,3,2', '-3,5,7', '-1,40,0'].map((key) => shown(ends, key))).toEqual(['air', 'sand', 'dirt'])
})
