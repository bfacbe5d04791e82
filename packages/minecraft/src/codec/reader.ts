import { gunzipSync } from 'node:zlib'
import type { Leg } from '../leg'
import { readRoot } from '../nbt/read'
import type { Tag } from '../nbt/tag'
import { CodecError } from './errors'
import type { Layout } from './layout'
import { MAX_NESTING, MAX_ENTRIES_PER_BYTE, MAX_LONG_STRING_LENGTH, MAX_NBT_BYTES, MAX_STRING_LENGTH } from './limits'
import { readPackedVector, type Vector } from './packed-vector'

/** Reads the wire's primitives. Every read is checked against the end, and every length against what is left. */
export class Reader {
  /** The field being read, for error messages. */
  field = ''
  private end: number
  private depth = 0
  private entriesLeft: number

  constructor(
    readonly buffer: Buffer,
    public offset = 0,
  ) {
    this.end = buffer.length
    this.entriesLeft = buffer.length * MAX_ENTRIES_PER_BYTE
  }

  get remaining(): number {
    return this.end - this.offset
  }

  /** Moves past `size` bytes and returns where they start. */
  take(size: number): number {
    const start = this.offset
    if (size > this.end - start) throw new CodecError(`needs ${size} more bytes, but only ${this.remaining} are left`)
    this.offset = start + size
    return start
  }

  expectEnd(): void {
    if (this.remaining > 0) throw new CodecError(`${this.remaining} bytes are left over`)
  }

  bool(): boolean {
    return this.u8() !== 0
  }

  u8(): number {
    return this.buffer[this.take(1)]
  }

  i8(): number {
    return (this.u8() << 24) >> 24
  }

  u16(): number {
    return this.buffer.readUInt16BE(this.take(2))
  }

  i16(): number {
    return this.buffer.readInt16BE(this.take(2))
  }

  u32(): number {
    return this.buffer.readUInt32BE(this.take(4))
  }

  i32(): number {
    return this.buffer.readInt32BE(this.take(4))
  }

  i64(): bigint {
    return this.buffer.readBigInt64BE(this.take(8))
  }

  f32(): number {
    return this.buffer.readFloatBE(this.take(4))
  }

  f64(): number {
    return this.buffer.readDoubleBE(this.take(8))
  }

  varint(): number {
    let value = 0
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8()
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value
    }
    throw new CodecError('a varint is longer than 5 bytes')
  }

  varlong(): bigint {
    let value = 0n
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.u8()
      value |= BigInt(byte & 0x7f) << shift
      if (byte < 0x80) return BigInt.asIntN(64, value)
    }
    throw new CodecError('a varlong is longer than 10 bytes')
  }

  /** Checks a claimed number of entries, each at least a byte, before anything is allocated for them. */
  count(claimed: number): number {
    if (claimed >= 0 && claimed <= this.remaining) return claimed
    throw new CodecError(`claims a length of ${claimed} with ${this.remaining} bytes left`)
  }

  /** Checks a list's length against the whole packet, since entries may take no bytes: a recipe's rows of no width. */
  entries(claimed: number): number {
    if (claimed >= 0 && (this.entriesLeft -= claimed) >= 0) return claimed
    throw new CodecError(`claims a length of ${claimed}, which a packet of ${this.buffer.length} bytes has no room for`)
  }

  /** A view of the packet, not a copy. */
  bytes(length: number): Buffer {
    if (length < 0) throw new CodecError(`claims a length of ${length}`)
    return this.buffer.subarray(this.take(length), this.offset)
  }

  rest(): Buffer {
    return this.bytes(this.remaining)
  }

  longArray(length = this.varint()): BigInt64Array {
    const source = this.bytes(this.count(length) * 8)
    const longs = new BigInt64Array(length)
    for (let index = 0; index < length; index++) longs[index] = source.readBigInt64BE(index * 8)
    return longs
  }

  string(limit = MAX_STRING_LENGTH): string {
    const size = this.count(this.varint())
    if (size > limit * 3) throw new CodecError(`a string has ${size} bytes, over the limit of ${limit} characters`)
    const text = this.buffer.toString('utf8', this.take(size), this.offset)
    if (text.length > limit) throw new CodecError(`a string has ${text.length} characters, over the limit of ${limit}`)
    return text
  }

  longString(): string {
    return this.string(MAX_LONG_STRING_LENGTH)
  }

  uuid(): string {
    const hex = this.buffer.toString('hex', this.take(16), this.offset)
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`
  }

  lpVec3(): Vector {
    return readPackedVector(this)
  }

  optionalNbt(): Tag | undefined {
    return readRoot(this, false)
  }

  optionalNamedNbt(): Tag | undefined {
    return readRoot(this, true)
  }

  nbt(): Tag {
    return this.optionalNbt() ?? missingNbt()
  }

  namedNbt(): Tag {
    return this.optionalNamedNbt() ?? missingNbt()
  }

  gzippedNbt(): Tag | undefined {
    const length = this.i16()
    if (length < 0) return undefined
    const packed = this.bytes(length)
    let unpacked: Buffer
    try {
      unpacked = gunzipSync(packed, { maxOutputLength: MAX_NBT_BYTES })
    } catch (cause) {
      throw new CodecError(`gzipped NBT is broken or over ${MAX_NBT_BYTES} bytes`, { cause })
    }
    return new Reader(unpacked).namedNbt()
  }

  enumName(names: Record<number, string | undefined>, id: number, fallback?: string): string {
    const name = names[id] ?? fallback
    if (name === undefined) throw new CodecError(`${id} is not one of its values`)
    return name
  }

  skipIf(byte: number): boolean {
    if (this.u8() === byte) return true
    this.offset--
    return false
  }

  /** Confines reading to the next `length` bytes. Returns what `widen` needs to undo that. */
  narrow(length: number): number {
    const outerEnd = this.end
    this.end = this.offset + this.count(length)
    return outerEnd
  }

  widen(outerEnd: number): void {
    this.expectEnd()
    this.end = outerEnd
  }

  nested<Value>(layout: Layout<Value>, leg: Leg): Value {
    if (++this.depth > MAX_NESTING) throw new CodecError(`values are nested more than ${MAX_NESTING} deep`)
    const value = layout.read(this, leg)
    this.depth--
    return value
  }
}

function missingNbt(): never {
  throw new CodecError('NBT is required here, but there is none')
}
