import { asCompound, TagId, tagIdOf, type Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'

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
