import nbt from 'prismarine-nbt'
import { gameData } from '../game/game-data'
import { toPlain } from '../game/nbt'
import type { Packet } from '../schema/codec'
import { joined, type Bridge } from './bridge'
import { chunkWith, finish, sendLegacyChunk, setLegacyBlock, shown } from './older-world.fixture'

const AT = '-13,70,37'
const location = { x: -13, y: 70, z: 37 }
const { int, byte, string, list, comp } = nbt as any
const saved = (id: string, members = {}) =>
  comp({ id: string(id), x: int(-13), y: int(70), z: int(37), ...members }, '')
const dataIn = (packets: Packet[]) =>
  toPlain(packets.findLast(({ name }) => name === 'tile_entity_data')!.params.nbtData)
const entitiesIn = (packets: Packet[]) => packets.find(({ name }) => name === 'map_chunk')!.params.blockEntities

let ends: Bridge
afterEach(() => finish(ends))

test('block entities of 1.12.2 become states, in a chunk and in an update, and outlast a change of state', async () => {
  ends = await joined('26.1', '1.12.2')
  const LOOKS: [block: string, id: string, action: number, data: object, state: string][] = [
    ['26:10', 'bed', 11, { color: int(11) }, 'blue_bed facing=north part=head'],
    ['176:4', 'banner', 6, { Base: int(1) }, 'red_banner rotation=4'],
    ['177:5', 'banner', 6, { Base: int(0) }, 'black_wall_banner facing=east'],
    ['144:1', 'skull', 4, { SkullType: byte(3), Rot: byte(9) }, 'player_head rotation=9'],
    ['144:4', 'skull', 4, { SkullType: byte(1) }, 'wither_skeleton_wall_skull facing=west'],
    ['140:0', 'flower_pot', 5, { Item: string('minecraft:red_flower'), Data: int(2) }, 'potted_allium'],
    ['140:3', 'flower_pot', 5, { Item: string('minecraft:air'), Data: int(0) }, 'flower_pot'],
  ]
  for (const [block, id, action, data, state] of LOOKS) {
    const nbtData = saved(`minecraft:${id}`, data)
    const listed = entitiesIn(sendLegacyChunk(ends, -1, 2, { [AT]: block }, { blockEntities: [nbtData] }))
    expect([shown(ends, AT), listed.length]).toEqual([state, id === 'flower_pot' ? 0 : 1])
    setLegacyBlock(ends, AT, 0)
    setLegacyBlock(ends, AT, block)
    ends.down('tile_entity_data', { location, action, nbtData })
    expect(shown(ends, AT)).toBe(state)
    setLegacyBlock(ends, AT, block)
    expect(shown(ends, AT)).toBe(state)
  }
})

test('a pot of 1.8 names its plant by number', async () => {
  ends = await joined('1.13.2', '1.8.8')
  sendLegacyChunk(ends, -1, 2, { [AT]: 140 })
  ends.down('tile_entity_data', { location, action: 5, nbtData: saved('FlowerPot', { Item: int(6), Data: int(4) }) })
  expect(shown(ends, AT)).toBe('potted_acacia_sapling')
})

test('a note block gets its note before it plays', async () => {
  ends = await joined('26.1', '1.8.8')
  sendLegacyChunk(ends, -1, 2, { [AT]: 25 })
  const [change, action] = ends.down('block_action', { location, byte1: 2, byte2: 17, blockId: 25 })
  expect([change.name, action.params.blockId]).toEqual(['block_change', gameData('26.1').idOf('block', 'note_block')])
  expect(shown(ends, AT)).toBe('note_block instrument=snare note=17')
})

test('the chests, signs and beds of 1.8 get the block entities that draw them', async () => {
  const blocks = { '-16,1,32': '54:2', '-15,1,32': '146:2', '-14,17,33': 63, [AT]: 26 }
  ends = await joined('1.12.2', '1.8.8')
  expect(entitiesIn(sendLegacyChunk(ends, -1, 2, blocks)).map((tag) => toPlain(tag))).toMatchObject([
    { id: 'minecraft:chest', x: -16, y: 1, z: 32 },
    { id: 'minecraft:chest', x: -15, y: 1, z: 32 },
    { id: 'minecraft:sign', x: -14, y: 17, z: 33 },
    { id: 'minecraft:bed', ...location, color: 14 },
  ])
  await finish(ends)
  ends = await joined('1.18.2', '1.8.8')
  expect(entitiesIn(sendLegacyChunk(ends, -1, 2, blocks))).toMatchObject([
    { type: 1, x: 0, y: 1, z: 0 },
    { type: 2, x: 1, y: 1, z: 0 },
    { type: 7, x: 2, y: 17, z: 1 },
    { type: 23, x: 3, y: 70, z: 5 },
  ])
  expect(shown(ends, AT)).toBe('red_bed facing=south part=foot')
})

describe('signs', () => {
  const lines = { text1: '{"text":"Shop","bold":true}', text2: '"a"', text3: '""', text4: '"d"' }
  const words = (line: string) => JSON.parse(line).text ?? JSON.parse(line)

  test('of 1.8 are block entities to 1.12.2', async () => {
    ends = await joined('1.12.2', '1.8.8')
    const packets = ends.down('update_sign', { location, ...lines })
    const data = dataIn(packets)
    expect([packets[0].params.action, data]).toMatchObject([9, location])
    expect([data.Text1, data.Text2, data.Text3, data.Text4].map(words)).toEqual(['Shop', 'a', '', 'd'])
  })

  test('of 1.8 have a front in 1.20, which alone can be edited', async () => {
    ends = await joined('1.20.1', '1.8.8')
    const { messages } = dataIn(ends.down('update_sign', { location, ...lines })).front_text
    expect([messages.map(words), JSON.parse(messages[0]).bold]).toEqual([['Shop', 'a', '', 'd'], true])
    expect(ends.down('open_sign_entity', { location })[0].params.isFrontText).toBe(true)
    const typed = { location, text1: 'say "hi"', text2: '{"text":"x"}', text3: '', text4: '"'.repeat(384) }
    const [{ params }] = ends.up('update_sign', { ...typed, isFrontText: true })
    expect([params.text1, params.text2, params.text3].map(words)).toEqual([typed.text1, typed.text2, ''])
    expect(params.text4.length).toBeLessThanOrEqual(384)
    expect(ends.up('update_sign', { ...typed, isFrontText: false })).toEqual([])
  })

  test('of 1.17.1 keep their dye and glow', async () => {
    ends = await joined('26.1', '1.17.1')
    const nbtData = saved('minecraft:sign', {
      Text2: string('{"text":"b"}'),
      Color: string('lime'),
      GlowingText: byte(1),
    })
    expect(dataIn(ends.down('tile_entity_data', { location, action: 9, nbtData }))).toEqual({
      front_text: { messages: ['', 'b', '', ''], color: 'lime', has_glowing_text: 1 },
    })
  })
})

test.each([
  ['1.10.2', { SpawnData: { id: 'PigZombie' } }],
  ['1.12.2', { SpawnData: { id: 'minecraft:zombie_pigman' } }],
  ['1.16.5', { SpawnData: { id: 'minecraft:zombified_piglin' } }],
  ['26.1', { SpawnData: { entity: { id: 'minecraft:zombified_piglin' } } }],
])('a spawner of 1.8 shows its mob to %s', async (client, expected) => {
  ends = await joined(client, '1.8.8')
  const nbtData = saved('MobSpawner', { EntityId: string('PigZombie') })
  expect(dataIn(ends.down('tile_entity_data', { location, action: 1, nbtData }))).toMatchObject(expected)
})

test.each([
  ['1.15.2', { Patterns: [{ Pattern: 'cre', Color: 14 }] }, { Owner: { Id: '00000001-0000-0002-0000-000300000004' } }],
  ['1.16.5', { Patterns: [{ Pattern: 'cre', Color: 14 }] }, { SkullOwner: { Id: [1, 2, 3, 4] } }],
  ['26.1', { patterns: [{ pattern: 'minecraft:creeper', color: 'red' }] }, { profile: { id: [1, 2, 3, 4] } }],
])('%s gets the patterns and skins of 1.12.2', async (client, banner, skull) => {
  ends = await joined(client, '1.12.2')
  const update = (action: number, nbtData: object) =>
    dataIn(ends.down('tile_entity_data', { location, action, nbtData }))
  const Patterns = list(comp([{ Pattern: string('cre'), Color: int(1) }]))
  expect(update(6, saved('minecraft:banner', { Patterns }))).toMatchObject(banner)
  const textures = list(comp([{ Value: string('c2tpbg==') }]))
  const Owner = comp({ Id: string('00000001-0000-0002-0000-000300000004'), Properties: comp({ textures }) })
  const head = update(4, saved('minecraft:skull', { Owner }))
  expect(head).toMatchObject(skull)
  expect(JSON.stringify(head)).toContain('c2tpbg==')
})

test('a block entity of no known type or place is left out', async () => {
  ends = await joined('26.1', '1.16.5')
  const blockEntities = [saved('mod:machine'), comp({ id: string('minecraft:chest') }, ''), saved('minecraft:bell')]
  const listed = entitiesIn(ends.down('map_chunk', { ...chunkWith(ends, -1, 2), blockEntities }))
  expect(listed).toMatchObject([{ x: 3, y: 70, z: 5 }])
})
