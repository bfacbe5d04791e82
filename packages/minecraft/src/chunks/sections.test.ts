import { CodecError } from '../codec/errors'
import { hex, peer, seeded } from '../codec/peers.fixture'
import { Leg } from '../leg'
import { Registry } from '../registries/registry'
import { ProtocolVersion } from '../versions'
import { sectionBiomes, sections } from './sections'

const { v1_20, v1_21_5, v26_1 } = ProtocolVersion

function legOf(version: ProtocolVersion, sectionCount = 1, biomeCount = 64) {
  const leg = new Leg(version, 'server')
  leg.dimension = { minY: 0, height: sectionCount * 16, coordinateScale: 1 }
  leg.setSentRegistry('worldgen/biome', new Registry(Array.from({ length: biomeCount }, (_, id) => `biome${id}`)))
  return leg
}

const translated = (data: string, from: Leg, to: Leg) => sections.encode(sections.decode(hex(data), from), to)

test('a column of prismarine-chunk keeps its blocks and biomes, with each kind of palette', () => {
  const [Old, New] = ['1.20.1', '26.1'].map((release) => peer('prismarine-chunk')(release))
  const [oldData, newData] = ['1.20.1', '26.1'].map((release) => peer('minecraft-data')(release))
  // Blocks that have no properties, and kept their names.
  const plain = oldData.blocksArray.filter(
    ({ name, states }: any) => states.length === 0 && newData.blocksByName[name]?.states.length === 0,
  )
  const wool = ['white', 'red', 'blue', 'lime', 'pink'].flatMap((color) =>
    Array.from({ length: 16 }, (_, turn) => [`${color}_banner`, turn] as const),
  )
  const kinds = [...plain.map(({ name }: any) => [name, 0]), ...wool]
  const idIn = (data: any, kind: number) => data.blocksByName[kinds[kind][0]].minStateId + kinds[kind][1]
  const SIZES = [
    [1, 1],
    [9, 2],
    [100, 7],
    [kinds.length, 40],
  ]
  expect(kinds.length).toBeGreaterThan(256)

  const random = seeded(1)
  const sent = new Old({ minY: 0, worldHeight: 64 })
  const cells = Array.from({ length: 4 * 4096 }, (_, index) => ({ x: index & 15, z: (index >> 4) & 15, y: index >> 8 }))
  const blocks = cells.map(({ y }) => random(SIZES[y >> 4][0]))
  const biomeCells = cells.filter(({ x, y, z }) => (x | y | z) % 4 === 0)
  const biomes = biomeCells.map(({ y }) => random(SIZES[y >> 4][1]))
  cells.forEach((cell, index) => sent.setBlockStateId(cell, idIn(oldData, blocks[index])))
  biomeCells.forEach((cell, index) => sent.setBiome(cell, biomes[index]))

  const column = sections.decode(sent.dump(), legOf(v1_20, 4))
  expect(column.map((section) => [section.blocks.bits, section.biomes.bits])).toEqual([
    [0, 0],
    [4, 1],
    [7, 3],
    [9, 5],
  ])
  const received = new New({ minY: 0, worldHeight: 64 })
  received.load(sections.encode(column, legOf(v26_1, 4, newData.biomesArray.length)))
  expect(cells.map((cell) => received.getBlockStateId(cell)).join()).toBe(
    blocks.map((kind) => idIn(newData, kind)).join(),
  )
  expect(biomeCells.map((cell) => received.getBiome(cell))).toEqual(biomes)
})

describe('a section of stone', () => {
  test.each([
    [v1_20, '1000 000100 000500'],
    [v1_21_5, '1000 0001 0005'],
    [v26_1, '1000 0000 0001 0005'],
  ])('in %s', (version, bytes) => {
    expect(translated('1000 000100 000500', legOf(v1_20), legOf(version))).toEqual(hex(bytes))
    expect(translated(bytes, legOf(version), legOf(v1_20))).toEqual(hex('1000 000100 000500'))
  })

  test('may be followed by padding, which is dropped', () => {
    expect(translated('1000 000100 000500 000000', legOf(v1_20), legOf(v1_20))).toEqual(hex('1000 000100 000500'))
  })

  test('has air above it if the column ends early', () => {
    expect(translated('1000 0001 0005', legOf(v1_21_5, 2), legOf(v1_21_5, 2))).toEqual(
      hex('1000 0001 0005 0000 0000 0000'),
    )
  })
})

describe('a section with a palette', () => {
  const varint = (id: number) => (id < 128 ? Buffer.of(id) : Buffer.of(id | 128, id >> 7)).toString('hex')
  const palette = ['air', 'stone', 'water', 'oak_stairs[waterlogged=true]', 'kelp', 'cave_air']
  const ids = palette.map((state) => varint(v1_20.data.blockStates!.idOf(state)!)).join('')
  // Two stones, three of water, the stairs, the kelp and some cave air. An old server counts the wet ones twice.
  const section = (bits: string) => `000c ${bits} 06 ${ids} 8002 0000000054322211 ${'00'.repeat(255 * 8)} 000000`

  test('is counted afresh for 26.1', () => {
    expect(translated(section('04'), legOf(v1_20), legOf(v26_1)).subarray(0, 4)).toEqual(hex('0007 0005'))
  })

  test('keeps the counts that 26.1 sent', () => {
    expect(translated('0009 0003 0001 0000', legOf(v26_1), legOf(v26_1))).toEqual(hex('0009 0003 0001 0000'))
  })

  test('has four bits for a block, even if it claims fewer', () => {
    expect(translated(section('03'), legOf(v1_20), legOf(v1_20))).toEqual(hex(section('04')))
  })

  test('is refused when cut short', () => {
    const bytes = hex(section('04'))
    for (const length of [...Array(24).keys()].flatMap((step) => [step + 1, bytes.length - step - 1])) {
      expect(() => sections.decode(bytes.subarray(0, length), legOf(v1_20))).toThrow(CodecError)
    }
  })
})

test('biomes without a palette take the width of the receiver’s registry', () => {
  // Nine biomes, at four bits for the sender's 16 and eight for the receiver's 200.
  const column = sectionBiomes.decode(hex(`04 0000000876543210 ${'00'.repeat(24)}`), legOf(v1_21_5, 1, 16))
  expect(sectionBiomes.encode(column, legOf(v1_20, 1, 200))).toEqual(
    hex(`08 08 0706050403020100 0000000000000008 ${'00'.repeat(48)}`),
  )
})

test.each([
  ['0000 20', 'claims 32 bits'],
  ['0000 04 ffffffff07', 'claims a length of 2147483647'],
  ['0000 04 01 00 ffffffff07', 'has 2147483647 longs, not 256'],
  ['0000 00 ffff7f 00', 'no block state with id 2097151'],
])('%s is refused', (bytes, message) => expect(() => sections.decode(hex(bytes), legOf(v1_20))).toThrow(message))
