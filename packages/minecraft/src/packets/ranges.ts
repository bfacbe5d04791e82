/** Checks for numbers that a program gives us, which the codecs' writer would wrap in silence. */

export function wholeNumberIn(what: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new RangeError(`${what} is a whole number from ${min} to ${max}; got ${String(value)}`)
}

export const signed = (what: string, value: number, bits: number): number =>
  wholeNumberIn(what, value, -(2 ** (bits - 1)), 2 ** (bits - 1) - 1)

export const unsigned = (what: string, value: number, bits: number): number =>
  wholeNumberIn(what, value, 0, 2 ** bits - 1)

export function longIn(what: string, value: bigint | number): bigint {
  if (typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value)) return BigInt(value)
  throw new RangeError(`${what} is a bigint of 64 bits with a sign, or a safe integer; got ${String(value)}`)
}

/** Infinity and NaN pass, as the wire has them. */
export function numberIn(what: string, value: number, magnitude: number): number {
  if (typeof value === 'number' && !(Number.isFinite(value) && Math.abs(value) > magnitude)) return value
  throw new RangeError(`${what} is a number from ${-magnitude} to ${magnitude}; got ${String(value)}`)
}
