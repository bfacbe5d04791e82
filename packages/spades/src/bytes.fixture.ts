/** Bytes, spelled without our writer: a number is one byte, a string its UTF-8. */
export const bytes = (...parts: (number | string | Buffer)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))))
export const floats = (...values: number[]) => Buffer.from(Float32Array.from(values).buffer)
export const ints = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer)
export const at = (x: number, y: number, z: number) => ({ x, y, z })

/** State Data for a game of territories, with none. */
export const stateData = (playerId: number) => bytes(15, playerId, Buffer.alloc(29), 1, 0)

/** Returns a source of whole numbers below its argument. */
export function seeded(seed: number) {
  let state = Math.imul(seed, 0x9e3779b9) || 1
  return (below: number) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % below
  }
}
