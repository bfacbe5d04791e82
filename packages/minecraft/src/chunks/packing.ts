/**
 * Small integers packed into big-endian longs from the lowest bit up. Since 1.16 none lies across two longs, which is
 * the canonical form; until then they spanned them.
 */

export type Integers = Int32Array | Uint16Array

export function bitsFor(size: number): number {
  return 32 - Math.clz32(Math.max(size, 1) - 1)
}

export function longsFor(count: number, bits: number): number {
  return bits === 0 ? 0 : Math.ceil(count / Math.floor(64 / bits))
}

export function spanningLongsFor(count: number, bits: number): number {
  return Math.ceil((count * bits) / 64)
}

/** Whether the two ways of packing agree. */
export function fillsLongs(bits: number): boolean {
  return 64 % bits === 0
}

const viewOf = (data: Buffer): DataView => new DataView(data.buffer, data.byteOffset, data.length)

export function unpack(data: Buffer, bits: number, count: number): Int32Array {
  return unpackInto(new Int32Array(count), data, bits)
}

export function unpackInto<Values extends Integers>(values: Values, data: Buffer, bits: number): Values {
  const view = viewOf(data)
  const count = values.length
  const mask = 2 ** bits - 1
  for (let index = 0, at = 0; bits > 0 && index < count; at += 8) {
    let high = view.getInt32(at)
    let low = view.getInt32(at + 4)
    for (let used = bits; used <= 64 && index < count; used += bits) {
      values[index++] = low & mask
      low = (low >>> bits) | (high << (32 - bits))
      high >>>= bits
    }
  }
  return values
}

export function pack(values: Integers, bits: number): Buffer {
  const data = Buffer.allocUnsafe(longsFor(values.length, bits) * 8)
  const view = viewOf(data)
  const perLong = Math.floor(64 / bits)
  for (let first = 0, at = 0; at < data.length; at += 8, first += perLong) {
    let high = 0
    let low = 0
    for (let index = Math.min(first + perLong, values.length) - 1; index >= first; index--) {
      high = (high << bits) | (low >>> (32 - bits))
      low = (low << bits) | values[index]
    }
    view.setInt32(at, high)
    view.setInt32(at + 4, low)
  }
  return data
}

// Spanning values are one stream of 32-bit words, in which each long's low word comes first: hence `at ^ 4`.

export function unpackSpanningInto<Values extends Integers>(values: Values, data: Buffer, bits: number): Values {
  const view = viewOf(data)
  const mask = 2 ** bits - 1
  for (let index = 0, at = 0, word = 0, left = 0; index < values.length; index++) {
    if (left >= bits) {
      values[index] = word & mask
      word >>>= bits
      left -= bits
    } else {
      const next = view.getInt32(at ^ 4)
      values[index] = (word | (next << left)) & mask
      word = next >>> (bits - left)
      left += 32 - bits
      at += 4
    }
  }
  return values
}

export function packSpanning(values: Integers, bits: number): Buffer {
  const data = Buffer.alloc(spanningLongsFor(values.length, bits) * 8)
  const view = viewOf(data)
  let [at, word, used] = [0, 0, 0]
  for (let index = 0; index < values.length; index++) {
    word |= values[index] << used
    used += bits
    if (used < 32) continue
    view.setInt32(at ^ 4, word)
    at += 4
    used -= 32
    word = values[index] >>> (bits - used)
  }
  if (used > 0) view.setInt32(at ^ 4, word)
  return data
}
