import { gzipSync } from 'node:zlib'
import type { Tag } from '../nbt/tag'
import { writeRoot } from '../nbt/write'
import { CodecError } from './errors'
import { MAX_LONG_STRING_LENGTH, MAX_STRING_LENGTH } from './limits'
import { writePackedVector, type Vector } from './packed-vector'

/** Writes the wire's primitives into a buffer that grows as needed. Integers wrap, as Java's casts do. */
export class Writer {
  /** The field being written, for error messages. */
  field = ''
  length = 0
  private buffer: Buffer

  constructor(capacity = 64) {
    this.buffer = Buffer.allocUnsafe(capacity)
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length)
  }

  /** Adds `size` bytes and returns where they start. It may replace the buffer, so call it before using that. */
  private claim(size: number): number {
    const start = this.length
    this.length = start + size
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.length, this.buffer.length * 2))
      this.buffer.copy(larger, 0, 0, start)
      this.buffer = larger
    }
    return start
  }

  bool(value: boolean): void {
    this.u8(value ? 1 : 0)
  }

  u8(value: number): void {
    const at = this.claim(1)
    this.buffer[at] = value
  }

  i8(value: number): void {
    this.u8(value)
  }

  u16(value: number): void {
    const at = this.claim(2)
    this.buffer[at] = value >> 8
    this.buffer[at + 1] = value
  }

  i16(value: number): void {
    this.u16(value)
  }

  i32(value: number): void {
    const at = this.claim(4)
    this.buffer.writeInt32BE(value | 0, at)
  }

  u32(value: number): void {
    this.i32(value)
  }

  i64(value: bigint): void {
    const at = this.claim(8)
    this.buffer.writeBigInt64BE(BigInt.asIntN(64, value), at)
  }

  f32(value: number): void {
    const at = this.claim(4)
    this.buffer.writeFloatBE(value, at)
  }

  f64(value: number): void {
    const at = this.claim(8)
    this.buffer.writeDoubleBE(value, at)
  }

  varint(value: number): void {
    let rest = value >>> 0
    for (; rest > 0x7f; rest >>>= 7) this.u8(rest | 0x80)
    this.u8(rest)
  }

  varlong(value: bigint): void {
    let rest = BigInt.asUintN(64, value)
    for (; rest > 0x7fn; rest >>= 7n) this.u8(Number(rest & 0x7fn) | 0x80)
    this.u8(Number(rest))
  }

  rest(bytes: Uint8Array): void {
    const at = this.claim(bytes.length)
    this.buffer.set(bytes, at)
  }

  longArray(longs: BigInt64Array): void {
    this.varint(longs.length)
    const at = this.claim(longs.length * 8)
    for (let index = 0; index < longs.length; index++) this.buffer.writeBigInt64BE(longs[index], at + index * 8)
  }

  /** The bytes of `text` alone, which must come to `size`. */
  text(text: string, size: number, encoding: 'utf8' | 'hex'): void {
    const at = this.claim(size)
    if (this.buffer.write(text, at, size, encoding) !== size) throw new CodecError(`not ${size} bytes of ${encoding}`)
  }

  string(text: string, limit = MAX_STRING_LENGTH): void {
    if (text.length > limit) throw new CodecError(`a string has ${text.length} characters, over the limit of ${limit}`)
    const size = Buffer.byteLength(text)
    this.varint(size)
    this.text(text, size, 'utf8')
  }

  longString(text: string): void {
    this.string(text, MAX_LONG_STRING_LENGTH)
  }

  uuid(uuid: string): void {
    this.text(uuid.replaceAll('-', ''), 16, 'hex')
  }

  lpVec3(vector: Vector): void {
    writePackedVector(this, vector)
  }

  optionalNbt(tag: Tag | undefined): void {
    writeRoot(this, tag, false)
  }

  optionalNamedNbt(tag: Tag | undefined): void {
    writeRoot(this, tag, true)
  }

  nbt(tag: Tag): void {
    writeRoot(this, tag, false)
  }

  namedNbt(tag: Tag): void {
    writeRoot(this, tag, true)
  }

  gzippedNbt(tag: Tag | undefined): void {
    if (tag === undefined) return this.i16(-1)
    const plain = new Writer()
    plain.namedNbt(tag)
    const packed = gzipSync(plain.finish())
    if (packed.length > 0x7fff)
      throw new CodecError(`gzipped NBT takes ${packed.length} bytes, over the limit of 32767`)
    // The header names the operating system, and Java always says 0.
    packed[9] = 0
    this.i16(packed.length)
    this.rest(packed)
  }

  enumId(ids: ReadonlyMap<string, number>, name: string): number {
    const id = ids.get(name)
    if (id === undefined) throw new CodecError(`${name} is not one of its values`)
    return id
  }

  expectLength(actual: number, expected: number): void {
    if (actual !== expected) throw new CodecError(`has ${actual} entries where ${expected} are expected`)
  }

  expectSome(length: number): void {
    if (length === 0) throw new CodecError('must not be empty')
  }

  setTopBit(at: number): void {
    this.buffer[at] |= 0x80
  }

  /** Puts the length of what was written since `start` in front of it. */
  prefixLength(start: number): void {
    const body = Buffer.from(this.buffer.subarray(start, this.length))
    this.length = start
    this.varint(body.length)
    this.rest(body)
  }
}
