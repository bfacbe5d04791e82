import { toBigInt, type Long } from '../game/nbt'
import type { Untyped } from '../game/sources'

interface Read<T> {
  value: T
  size: number
}

/** The readers see one zero byte after the packet, so that a compound cut short at the very end is noticed. */
export const GUARD = Buffer.alloc(1)

export function readVarInt(buffer: Buffer, offset: number): Read<number> {
  let value = 0
  for (let size = 1; size <= 5; size++) {
    const byte = buffer.readUInt8(offset + size - 1)
    value |= (byte & 0x7f) << (7 * (size - 1))
    if (byte < 0x80) return { value, size }
  }
  throw new Error('a varint is longer than 5 bytes')
}

export function varIntBytes(value: number): Buffer {
  const bytes: number[] = []
  let rest = value >>> 0
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80)
  return Buffer.from([...bytes, rest])
}

function readLength(buffer: Buffer, offset: number): Read<number> {
  const length = readVarInt(buffer, offset)
  if (length.value < 0) throw new Error(`a length is negative (${length.value})`)
  return length
}

/** A number where that is exact, as minecraft-protocol's users expect, and a bigint beyond. */
function readVarLong(buffer: Buffer, offset: number): Read<number | bigint> {
  let bits = 0n
  for (let size = 1; size <= 10; size++) {
    const byte = buffer.readUInt8(offset + size - 1)
    bits |= BigInt(byte & 0x7f) << BigInt(7 * (size - 1))
    if (byte >= 0x80) continue
    const value = BigInt.asIntN(64, bits)
    return { value: Number.isSafeInteger(Number(value)) ? Number(value) : value, size }
  }
  throw new Error('a varlong is longer than 10 bytes')
}

function varLongBytes(value: Long): Buffer {
  const bytes: number[] = []
  let rest = BigInt.asUintN(64, toBigInt(value))
  for (; rest >= 0x80n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80)
  return Buffer.from([...bytes, Number(rest)])
}

/** NBT strings are Java's modified UTF-8: each half of a surrogate pair stands alone, and four-byte forms throw. */
function readNbtString(buffer: Buffer, offset: number): Read<string> {
  const end = offset + 2 + buffer.readUInt16BE(offset)
  const asAscii = buffer.toString('latin1', offset + 2, end)
  if (end <= buffer.length && !/[\x80-\xff]/.test(asAscii)) return { value: asAscii, size: end - offset }
  let value = ''
  for (let at = offset + 2; at < end;) {
    const lead = buffer.readUInt8(at++)
    const following = lead < 0x80 ? 0 : lead >> 5 === 0b110 ? 1 : lead >> 4 === 0b1110 ? 2 : Infinity
    let unit = following === 0 ? lead : lead & (0x3f >> following)
    for (let left = following; left > 0; left--) {
      if (left > end - at || buffer[at] >> 6 !== 0b10) throw new Error('an NBT string is not modified UTF-8')
      unit = (unit << 6) | (buffer[at++] & 0x3f)
    }
    value += String.fromCharCode(unit)
  }
  return { value, size: end - offset }
}

function nbtStringBytes(text = ''): Buffer {
  const bytes = [0, 0]
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    if (unit > 0 && unit < 0x80) bytes.push(unit)
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f))
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f))
  }
  const buffer = Buffer.from(bytes)
  buffer.writeUInt16BE(bytes.length - 2)
  return buffer
}

const TAG_TYPES = 'end byte short int long float double byteArray string list compound intArray longArray'.split(' ')

function readTagType(buffer: Buffer, offset: number): Read<string> {
  const value = TAG_TYPES[buffer.readUInt8(offset)]
  if (!value) throw new Error(`NBT has no tag type ${buffer[offset]}`)
  return { value, size: 1 }
}

const readRest = (buffer: Buffer, offset: number): Read<Buffer> => {
  const value = buffer.subarray(offset, buffer.length - GUARD.length)
  return { value, size: value.length }
}

const writing =
  <T>(toBytes: (value: T) => Buffer) =>
  (value: T, buffer: Buffer, offset: number): number =>
    offset + toBytes(value).copy(buffer, offset)
const sizing =
  <T>(toBytes: (value: T) => Buffer) =>
  (value: T): number =>
    toBytes(value).length

/** Code for the number behind a mapped name. The library writes 0 for a name it does not know. */
function mappedNumber(mappings: Record<string, string>): string {
  const numbers = Object.fromEntries(Object.entries(mappings).map(([id, name]) => [name, Number(id)]))
  const unknown = `(() => { throw new Error('no enum constant is called ' + value) })()`
  return `(typeof value === 'string' ? ${JSON.stringify(numbers)}[value] ?? ${unknown} : value)`
}

const generated = (body: (compiler: Untyped, options: Untyped) => string): Untyped => [
  'parametrizable',
  (compiler: Untyped, options: Untyped) => compiler.wrapCode(body(compiler, options)),
]

/** Replaces the primitives that minecraft-protocol reads more loosely, or more narrowly, than the game. */
export const STRICT_DATATYPES = {
  Read: {
    varint: ['native', readVarInt],
    lengthVarint: ['native', readLength],
    varlong: ['native', readVarLong],
    shortString: ['native', readNbtString],
    nbtTagName: ['native', readNbtString],
    nbtMapper: ['native', readTagType],
    restBuffer: ['native', readRest],
    lengthPrefixed: generated(
      (compiler, { type }) => `
        const prefix = ${compiler.callType('lengthVarint')}
        const content = ${compiler.callType(type, 'offset + prefix.size')}
        if (content.size !== prefix.value) throw new Error(content.size + ' bytes are announced as ' + prefix.value)
        return { value: content.value, size: prefix.size + content.size }`,
    ),
  },
  Write: {
    lengthVarint: ['native', writing(varIntBytes)],
    varlong: ['native', writing(varLongBytes)],
    shortString: ['native', writing(nbtStringBytes)],
    nbtTagName: ['native', writing(nbtStringBytes)],
    mapper: generated((compiler, { type, mappings }) => `return ${compiler.callType(mappedNumber(mappings), type)}`),
    lengthPrefixed: generated(
      (compiler, { type }) => `
        const contentStart = offset
        const contentEnd = ${compiler.callType('value', type)}
        const content = Buffer.from(buffer.subarray(contentStart, contentEnd))
        offset = ${compiler.callType('content.length', 'lengthVarint')}
        return offset + content.copy(buffer, offset)`,
    ),
  },
  SizeOf: {
    lengthVarint: ['native', sizing(varIntBytes)],
    varlong: ['native', sizing(varLongBytes)],
    shortString: ['native', sizing(nbtStringBytes)],
    nbtTagName: ['native', sizing(nbtStringBytes)],
    mapper: generated((compiler, { type, mappings }) => `return ${compiler.callType(mappedNumber(mappings), type)}`),
    lengthPrefixed: generated(
      (compiler, { type }) => `
        const contentSize = ${compiler.callType('value', type)}
        return contentSize + ${compiler.callType('contentSize', 'lengthVarint')}`,
    ),
  },
}
