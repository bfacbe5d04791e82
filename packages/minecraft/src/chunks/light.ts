import { CodecError } from '../codec/errors'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { ValueCodec } from '../values/value-codec'

/** Four bits for each block of a section. */
export const LIGHT_BYTES = 2048

/** Shared, and never written to. */
export const DARK = Buffer.alloc(LIGHT_BYTES)
export const BRIGHT = Buffer.alloc(LIGHT_BYTES, 0xff)

/** From 1.14 to 1.16 the arrays of sky light and then those of block light fill the rest of their packet. */
export const lightArrays: ValueCodec<Buffer, Buffer[]> = {
  decode(data) {
    const arrays: Buffer[] = []
    for (const reader = new Reader(data); reader.remaining > 0;) {
      const length = reader.varint()
      if (length !== LIGHT_BYTES) throw new CodecError(`a section has ${length} bytes of light, not ${LIGHT_BYTES}`)
      arrays.push(reader.bytes(length))
    }
    return arrays
  },
  encode(arrays) {
    const writer = new Writer(arrays.length * (LIGHT_BYTES + 2))
    for (const array of arrays) {
      writer.varint(array.length)
      writer.rest(array)
    }
    return writer.finish()
  },
  same: () => true,
}
