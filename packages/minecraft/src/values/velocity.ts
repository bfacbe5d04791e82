import type { Vector } from '../codec/packed-vector'
import type { ValueCodec } from './value-codec'

const UNITS_PER_BLOCK = 8000
/** What fits in a short, with the margin that vanilla leaves. */
const FASTEST = 3.9

const toUnits = (axis: number): number => Math.round(Math.max(-FASTEST, Math.min(axis, FASTEST)) * UNITS_PER_BLOCK)

/** Blocks a tick, sent as shorts until 1.21.9. */
export const shortVelocity: ValueCodec<Vector, Vector> = {
  decode: ({ x, y, z }) => ({ x: x / UNITS_PER_BLOCK, y: y / UNITS_PER_BLOCK, z: z / UNITS_PER_BLOCK }),
  encode: ({ x, y, z }) => ({ x: toUnits(x), y: toUnits(y), z: toUnits(z) }),
  same: () => true,
}
