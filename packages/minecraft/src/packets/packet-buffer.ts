import { bytesOf, messageOf, type RawBody } from '@viahost/core'
import { MAX_LONG_STRING_LENGTH } from '../codec/limits'
import type { Vector } from '../codec/packed-vector'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { ProtocolVersion } from '../versions'
import { versionOf, type VersionSpelling } from './names'
import { packPosition, unpackPosition } from './position'
import { longIn, numberIn, signed, unsigned, wholeNumberIn } from './ranges'

/** The largest packet that any version takes. */
export const MAX_BUFFER_BYTES = 8 * 1024 * 1024
const MAX_FLOAT = 3.4028235e38
const UUID = /^[\da-f]{8}(-?)[\da-f]{4}\1[\da-f]{4}\1[\da-f]{4}\1[\da-f]{12}$/i

/** A packet's body, to write and read by the wire's types. A read or write that throws moves no index. */
export class PacketBuffer {
  private readonly version: ProtocolVersion | null
  private bytes = Buffer.alloc(0)
  private readAt = 0
  private writeAt = 0

  /** Only positions need the version. */
  constructor(version?: VersionSpelling) {
    this.version = version === undefined ? null : versionOf(version)
  }

  /** Holds a copy of `bytes`, ready to be read. */
  static from(bytes: RawBody, version?: VersionSpelling): PacketBuffer {
    return new PacketBuffer(version).writeBytes(bytes)
  }

  get readerIndex(): number {
    return this.readAt
  }

  set readerIndex(index: number) {
    this.readAt = wholeNumberIn('The reader index', index, 0, this.writeAt)
  }

  /** Where the content ends. Moving it back and forth keeps the bytes; those never written are zero. */
  get writerIndex(): number {
    return this.writeAt
  }

  set writerIndex(index: number) {
    this.reserve(wholeNumberIn('The writer index', index, 0, MAX_BUFFER_BYTES))
    this.writeAt = index
    this.readAt = Math.min(this.readAt, index)
  }

  get readableBytes(): number {
    return this.writeAt - this.readAt
  }

  /** A copy of everything before the writer index, whether it has been read or not. */
  toBuffer(): Buffer {
    return Buffer.from(this.bytes.subarray(0, this.writeAt))
  }

  /** With no length in front. */
  writeBytes(source: RawBody): this {
    const bytes = typeof source === 'object' && source !== null ? bytesOf(source) : null
    if (!bytes) throw new TypeError('Bytes must be a Buffer, a Uint8Array or a PacketBuffer')
    this.reserve(this.writeAt + bytes.length)
    this.writeAt += bytes.copy(this.bytes, this.writeAt)
    return this
  }

  readBytes(length: number = this.readableBytes): Buffer {
    wholeNumberIn('A length', length, 0, MAX_BUFFER_BYTES)
    return this.read('bytes', (reader) => Buffer.from(reader.bytes(length)))
  }

  writeBoolean(value: boolean): this {
    if (typeof value !== 'boolean') throw new TypeError(`A boolean is true or false; got ${String(value)}`)
    return this.write((writer) => writer.bool(value))
  }

  readBoolean(): boolean {
    return this.read('a boolean', (reader) => reader.bool())
  }

  writeUuid(uuid: string): this {
    if (!UUID.test(uuid)) throw new RangeError(`A UUID is 32 hexadecimal digits, with or without dashes; got "${uuid}"`)
    return this.write((writer) => writer.uuid(uuid))
  }

  readUuid(): string {
    return this.read('a UUID', (reader) => reader.uuid())
  }

  /** With its length in bytes in front, as a varint. */
  writeString(text: string): this {
    wholeNumberIn("A string's length", checkedText(text).length, 0, MAX_LONG_STRING_LENGTH)
    return this.write((writer) => writer.longString(text))
  }

  readString(): string {
    return this.read('a string', (reader) => reader.longString())
  }

  /** With no length in front. */
  writeUtf8(text: string): this {
    return this.writeBytes(Buffer.from(checkedText(text)))
  }

  readUtf8(byteLength: number = this.readableBytes): string {
    return this.readBytes(byteLength).toString()
  }

  /** The block that holds a point. */
  writePosition(position: Vector): this {
    return this.writeLong(packPosition(position, this.version))
  }

  readPosition(): Vector {
    return this.read('a position', (reader) => unpackPosition(reader.i64(), this.version))
  }

  writeByte(value: number): this {
    return this.write((writer) => writer.i8(signed('A byte', value, 8)))
  }

  readByte(): number {
    return this.read('a byte', (reader) => reader.i8())
  }

  writeUnsignedByte(value: number): this {
    return this.write((writer) => writer.u8(unsigned('An unsigned byte', value, 8)))
  }

  readUnsignedByte(): number {
    return this.read('an unsigned byte', (reader) => reader.u8())
  }

  writeShort(value: number): this {
    return this.write((writer) => writer.i16(signed('A short', value, 16)))
  }

  readShort(): number {
    return this.read('a short', (reader) => reader.i16())
  }

  writeUnsignedShort(value: number): this {
    return this.write((writer) => writer.u16(unsigned('An unsigned short', value, 16)))
  }

  readUnsignedShort(): number {
    return this.read('an unsigned short', (reader) => reader.u16())
  }

  writeInt(value: number): this {
    return this.write((writer) => writer.i32(signed('An int', value, 32)))
  }

  readInt(): number {
    return this.read('an int', (reader) => reader.i32())
  }

  writeLong(value: bigint | number): this {
    return this.write((writer) => writer.i64(longIn('A long', value)))
  }

  readLong(): bigint {
    return this.read('a long', (reader) => reader.i64())
  }

  writeFloat(value: number): this {
    return this.write((writer) => writer.f32(numberIn('A float', value, MAX_FLOAT)))
  }

  readFloat(): number {
    return this.read('a float', (reader) => reader.f32())
  }

  writeDouble(value: number): this {
    return this.write((writer) => writer.f64(numberIn('A double', value, Number.MAX_VALUE)))
  }

  readDouble(): number {
    return this.read('a double', (reader) => reader.f64())
  }

  /** Any number of degrees, rounded down to a 256th of a turn. */
  writeAngle(degrees: number): this {
    if (!Number.isFinite(degrees)) throw new RangeError(`An angle is a finite number of degrees; got ${degrees}`)
    return this.write((writer) => writer.u8(Math.floor(((degrees % 360) * 256) / 360) & 0xff))
  }

  /** From -180 degrees to just under 180, as the game reads it. */
  readAngle(): number {
    return this.read('an angle', (reader) => (reader.i8() * 360) / 256)
  }

  writeVarInt(value: number): this {
    return this.write((writer) => writer.varint(signed('A varint', value, 32)))
  }

  readVarInt(): number {
    return this.read('a varint', (reader) => reader.varint())
  }

  writeVarLong(value: bigint | number): this {
    return this.write((writer) => writer.varlong(longIn('A varlong', value)))
  }

  readVarLong(): bigint {
    return this.read('a varlong', (reader) => reader.varlong())
  }

  private reserve(size: number): void {
    if (size > MAX_BUFFER_BYTES) throw new RangeError(`A buffer holds at most ${MAX_BUFFER_BYTES} bytes`)
    if (size <= this.bytes.length) return
    const larger = Buffer.alloc(Math.min(Math.max(size, this.bytes.length * 2, 64), MAX_BUFFER_BYTES))
    this.bytes.copy(larger)
    this.bytes = larger
  }

  private write(write: (writer: Writer) => void): this {
    const writer = new Writer(16)
    write(writer)
    return this.writeBytes(writer.finish())
  }

  private read<Value>(what: string, read: (reader: Reader) => Value): Value {
    const reader = new Reader(this.bytes.subarray(0, this.writeAt), this.readAt)
    try {
      const value = read(reader)
      this.readAt = reader.offset
      return value
    } catch (cause) {
      throw new RangeError(`Cannot read ${what} at index ${this.readAt}: ${messageOf(cause)}`, { cause })
    }
  }
}

function checkedText(text: string): string {
  if (typeof text === 'string') return text
  throw new TypeError(`Text must be a string; got ${String(text)}`)
}
