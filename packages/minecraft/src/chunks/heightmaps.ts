import { endianness } from 'node:os'
import { asCompound, TagId, tagIdOf, type Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'
import { longsFor, pack, packSpanning, spanningLongsFor, unpack, unpackSpanningInto, type Integers } from './packing'

export interface Heightmap {
  type: string
  data: BigInt64Array
}

/** In the order of their ids. */
const TYPES = [
  'WORLD_SURFACE_WG',
  'WORLD_SURFACE',
  'OCEAN_FLOOR_WG',
  'OCEAN_FLOOR',
  'MOTION_BLOCKING',
  'MOTION_BLOCKING_NO_LEAVES',
]

/** Clients ignore members that are no heightmap. */
export const nbtHeightmaps: ValueCodec<Tag, Heightmap[]> = {
  decode: (tag) =>
    Object.entries(asCompound(tag) ?? {}).flatMap(([type, data]) =>
      TYPES.includes(type) && data && tagIdOf(data) === TagId.longArray ? [{ type, data: data as BigInt64Array }] : [],
    ),
  encode: (heightmaps) => Object.fromEntries(heightmaps.map(({ type, data }) => [type, data])),
  same: () => true,
}

export const listedHeightmaps: ValueCodec<{ type: number; data: BigInt64Array }[], Heightmap[]> = {
  decode: (wire) => wire.flatMap(({ type, data }) => (TYPES[type] ? [{ type: TYPES[type], data }] : [])),
  encode: (heightmaps) => heightmaps.map(({ type, data }) => ({ type: TYPES.indexOf(type), data })),
  same: () => true,
}

const COLUMNS = 256
/** For a world of 256 blocks, the only height until 1.17. */
const BITS = 9

/** Between the wire's byte order and the machine's, in place. */
const reordered = (longs: Buffer): Buffer => (endianness() === 'LE' ? longs.swap64() : longs)
const longsOf = (packed: Buffer): BigInt64Array => new BigInt64Array(new Uint8Array(reordered(packed)).buffer)
const bytesOf = (longs: BigInt64Array): Buffer => reordered(Buffer.from(longs.slice().buffer))

/** From the lowest free y of each column, in a world of 256 blocks. */
export function heightmapOf(type: string, heights: Integers): Heightmap {
  return { type, data: longsOf(pack(heights, BITS)) }
}

/** Until 1.16. One of another length is left out, since it would crash the client. */
export const spanningHeightmaps: ValueCodec<Tag, Heightmap[]> = {
  decode: (tag, leg) =>
    nbtHeightmaps
      .decode(tag, leg)
      .filter(({ data }) => data.length === spanningLongsFor(COLUMNS, BITS))
      .map(({ type, data }) => heightmapOf(type, unpackSpanningInto(new Uint16Array(COLUMNS), bytesOf(data), BITS))),
  encode: (heightmaps, leg) =>
    nbtHeightmaps.encode(
      heightmaps
        .filter(({ data }) => data.length === longsFor(COLUMNS, BITS))
        .map(({ type, data }) => ({ type, data: longsOf(packSpanning(unpack(bytesOf(data), BITS, COLUMNS), BITS)) })),
      leg,
    ),
  same: () => true,
}
