import { hex, peer, seeded, versionOf } from '../codec/peers.fixture'
import { Leg } from '../leg'
import { knownBiome } from './biome-ids'
import { column } from './column'
import { bulkColumns, flatColumn } from './flat-column'
import { spanningHeightmaps } from './heightmaps'
import { lightArrays } from './light'
import { packSpanning, unpackSpanningInto } from './packing'
import { cellsOf, filledWith, usesOf } from './paletted'

const { Vec3 } = peer('vec3')
const legOf = (release: string) => new Leg(versionOf(release), 'server')

/** One long number, cut into longs from its low end. */
function spanning(values: ArrayLike<number>, bits: number) {
  const whole = Array.from(values).reduceRight((sum, value) => (sum << BigInt(bits)) | BigInt(value), 0n)
  return BigInt64Array.from({ length: Math.ceil((values.length * bits) / 64) }, (_, long) =>
    BigInt.asIntN(64, whole >> BigInt(long * 64)),
  )
}

test.each([1, 4, 5, 6, 7, 8, 9, 13, 14, 15])('values of %i bits span longs', (bits) => {
  const random = seeded(bits)
  const values = Uint16Array.from({ length: 250 }, () => random(2 ** bits))
  const expected = Buffer.from(spanning(values, bits).buffer).swap64()
  expect(packSpanning(values, bits)).toEqual(expected)
  expect(unpackSpanningInto(new Uint16Array(250), expected, bits)).toEqual(values)
})

test('a heightmap of 36 longs becomes one of 37, and back', () => {
  const leg = legOf('1.15.2')
  const heights = Array.from({ length: 256 }, (_, index) => index + 1)
  const sent = { MOTION_BLOCKING: spanning(heights, 9), WORLD_SURFACE: new BigInt64Array(3) }
  const [{ data }, ...others] = spanningHeightmaps.decode(sent, leg)
  expect([data.length, others]).toEqual([37, []])
  expect(heights.map((_, at) => Number((data[Math.floor(at / 7)] >> BigInt((at % 7) * 9)) & 511n))).toEqual(heights)
  expect(spanningHeightmaps.encode([{ type: 'MOTION_BLOCKING', data }], leg)).toEqual({
    MOTION_BLOCKING: sent.MOTION_BLOCKING,
  })
})

test.each(['1.8.8', '1.12.2', '1.13.2', '1.14.4', '1.15.2', '1.16.5', '1.17.1'])(
  'prismarine-chunk and we read each other in %s, with each kind of palette',
  (release) => {
    const [leg, Chunk, random] = [legOf(release), peer('prismarine-chunk')(release), seeded(1)]
    const codec = release === '1.8.8' ? flatColumn : column
    const ids = Array.from({ length: 1500 }, (_, id) => id + 16).filter(
      (id) => leg.blockStateId(leg.blockStateOf(id)) === id,
    )
    const cells = Array.from({ length: 3 * 4096 }, (_, at) => new Vec3(at & 15, at >> 8, (at >> 4) & 15))
    const blocks = cells.map(({ y }) => ids[random([9, 40, 400][y >> 4])])
    const sent = new Chunk()
    cells.forEach((cell, at) => sent.setBlockStateId(cell, blocks[at]))

    const decoded = codec.decode(sent.dump(0b111), leg, 0b111, true)
    const states = decoded.sections.flatMap((section) =>
      Array.from(cellsOf(section!.blocks), (index) => section!.blocks.palette[index]),
    )
    expect(states.join()).toBe(blocks.map((id) => leg.blockStateOf(id)).join())
    expect(decoded.sections.map((section) => section!.blocks.bits)).toEqual([4, 6, 9])

    const received = new Chunk()
    // It takes 12 bits for an id, where the game takes 13.
    if (release === '1.12.2') received.maxBitsPerBlock = 13
    received.load(codec.encode(decoded, leg, 0b111, true), release === '1.17.1' ? [[0, 0b111]] : 0b111, true, true)
    expect(cells.map((cell) => received.getBlockStateId(cell)).join()).toBe(blocks.join())
  },
)

test('a section of one block gets indexes before 1.18', () => {
  const encoded = column.encode({ sections: [{ blocks: filledWith('stone') }] }, legOf('1.16.5'), 1, true)
  expect(encoded).toEqual(Buffer.concat([hex('1000 04 01 01 8002'), Buffer.alloc(2048)]))
})

test.each(['1.8', '1.12.2', '1.13.2', '1.14.4'])('a biome that %s lacks is plains', (release) => {
  const real = peer('minecraft-data')(release).biomes
  const ids = Array.from({ length: 260 }, (_, id) => id - 2)
  expect(ids.map((id) => knownBiome(id, legOf(release)))).toEqual(ids.map((id) => (real[id] ? id : 1)))
})

test('broken data names its fault', () => {
  const leg = legOf('1.8')
  expect(() => flatColumn.decode(Buffer.alloc(9000), leg, 1, false)).toThrow('needs 2048 more bytes')
  expect(() => flatColumn.decode(Buffer.alloc(10240, 0xff), leg, 1, false)).toThrow('no block state with id 65535')
  expect(() => bulkColumns.decode(Buffer.alloc(256), leg, [{ bitMap: 0 }, { bitMap: 0 }], true)).toThrow('claims')
  expect(() => column.decode(hex('0001 05 01 00 8002'), legOf('1.14'), 1, false)).toThrow('256 longs, not 320')
  expect(() => lightArrays.decode(hex('01 00'), leg)).toThrow('1 bytes of light')
  expect(() => usesOf({ palette: ['air'], bits: 4, indexes: Buffer.alloc(2048, 3) })).toThrow(
    'entry 3 of a palette of 1',
  )
})
