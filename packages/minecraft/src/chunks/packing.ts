/** Small integers packed into big-endian longs from the lowest bit up, none across two longs (since 1.16). */

export function bitsFor(size: number): number {
  return 32 - Math.clz32(Math.max(size, 1) - 1)
}

export function longsFor(count: number, bits: number): number {
  return bits === 0 ? 0 : Math.ceil(count / Math.floor(64 / bits))
}

export function unpack(data: Buffer, bits: number, count: number): Int32Array {
  const values = new Int32Array(count)
  const mask = 2 ** bits - 1
  for (let index = 0, at = 0; bits > 0 && index < count; at += 8) {
    let high = data.readInt32BE(at)
    let low = data.readInt32BE(at + 4)
    for (let used = bits; used <= 64 && index < count; used += bits) {
      values[index++] = low & mask
      low = (low >>> bits) | (high << (32 - bits))
      high >>>= bits
    }
  }
  return values
}

export function pack(values: Int32Array, bits: number): Buffer {
  const data = Buffer.allocUnsafe(longsFor(values.length, bits) * 8)
  for (let index = 0, at = 0; at < data.length; at += 8) {
    let high = 0
    let low = 0
    for (let shift = 0; shift + bits <= 64 && index < values.length; shift += bits) {
      const value = values[index++]
      if (shift < 32) low |= value << shift
      if (shift >= 32) high |= value << (shift - 32)
      else if (shift + bits > 32) high |= value >>> (32 - shift)
    }
    data.writeInt32BE(high, at)
    data.writeInt32BE(low, at + 4)
  }
  return data
}
