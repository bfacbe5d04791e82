/** The compact vector of 1.21.9: three 15-bit fractions of one whole-number scale, or a single zero byte. */
import type { Reader } from './reader'
import type { Writer } from './writer'

export interface Vector {
  x: number
  y: number
  z: number
}

const STEPS = 32_766
const LARGEST = 2 ** 34 - 1
/** Set in the first byte when the scale does not fit in its two lowest bits. */
const LONG_SCALE = 4

export function readPackedVector(reader: Reader): Vector {
  const first = reader.u8()
  if (first === 0) return { x: 0, y: 0, z: 0 }
  const bits = first + reader.u8() * 2 ** 8 + reader.u32() * 2 ** 16
  const scale = (first & 3) + (first & LONG_SCALE ? (reader.varint() >>> 0) * 4 : 0)
  const axis = (shift: number): number =>
    ((Math.min(Math.floor(bits / 2 ** shift) % 2 ** 15, STEPS) * 2) / STEPS - 1) * scale
  return { x: axis(3), y: axis(18), z: axis(33) }
}

export function writePackedVector(writer: Writer, vector: Vector): void {
  const [x, y, z] = [vector.x, vector.y, vector.z].map((axis) => Math.max(-LARGEST, Math.min(axis || 0, LARGEST)))
  const longest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z))
  if (longest < 1 / STEPS) return writer.u8(0)
  const scale = Math.ceil(longest)
  const fraction = (axis: number): number => Math.round(((axis / scale + 1) / 2) * STEPS)
  const head = scale > 3 ? (scale % 4) | LONG_SCALE : scale
  const bits = head + fraction(x) * 2 ** 3 + fraction(y) * 2 ** 18 + fraction(z) * 2 ** 33
  writer.u8(bits % 2 ** 8)
  writer.u8(Math.floor(bits / 2 ** 8) % 2 ** 8)
  writer.u32(Math.floor(bits / 2 ** 16))
  if (scale > 3) writer.varint(Math.floor(scale / 4))
}
