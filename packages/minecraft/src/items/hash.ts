/** The hash that clicks quote for a component from 1.21.5 on: CRC32C over its saved form. */
import { NbtNumber, TagId, tagIdOf, type Compound, type Tag } from '../nbt/tag'
import { unwrapped } from './lenient'

const TABLE = Int32Array.from({ length: 256 }, (_, index) => {
  let crc = index
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0)
  return crc
})

/** The byte that opens each kind of value. Collections end with the next number. */
const Kind = { map: 2, list: 4, byte: 6, short: 7, int: 8, long: 9, float: 10, double: 11, string: 12, boolean: 13 }
const ARRAY_KINDS: Record<number, number> = { [TagId.byteArray]: 14, [TagId.intArray]: 16, [TagId.longArray]: 18 }

const scratch = new DataView(new ArrayBuffer(8))

/** Adds the lowest `size` bytes of `value`, lowest first. */
function add(crc: number, value: number, size = 1): number {
  for (let shift = 0; shift < size * 8; shift += 8) crc = TABLE[(crc ^ (value >> shift)) & 255] ^ (crc >>> 8)
  return crc
}

function addNumber(crc: number, value: number | bigint, type: string): number {
  if (type === 'byte' || type === 'short') return add(crc, Number(value), type === 'byte' ? 1 : 2)
  if (type === 'int') return add(crc, Number(value), 4)
  if (typeof value === 'bigint') scratch.setBigInt64(0, value, true)
  else if (type === 'float') scratch.setFloat32(0, value, true)
  else scratch.setFloat64(0, value, true)
  const low = add(crc, scratch.getInt32(0, true), 4)
  return type === 'float' ? low : add(low, scratch.getInt32(4, true), 4)
}

function collection(kind: number, entries: Iterable<number | bigint>, type = 'int'): number {
  let crc = add(-1, kind)
  for (const entry of entries) crc = addNumber(crc, entry, type)
  return ~add(crc, kind + 1)
}

/** A `boolean` hashes as one, and not as the byte that NBT makes of it. */
export function hashOf(tag: Tag): number {
  if (typeof tag === 'boolean') return ~add(add(-1, Kind.boolean), Number(tag))
  if (typeof tag === 'string') {
    let crc = add(add(-1, Kind.string), tag.length, 4)
    for (let index = 0; index < tag.length; index++) crc = add(crc, tag.charCodeAt(index), 2)
    return ~crc
  }
  if (tag instanceof NbtNumber) return ~addNumber(add(-1, Kind[tag.type]), tag.value, tag.type)
  if (typeof tag !== 'object') {
    const type = typeof tag === 'bigint' ? 'long' : tagIdOf(tag) === TagId.int ? 'int' : 'double'
    return ~addNumber(add(-1, Kind[type]), tag, type)
  }
  if (Array.isArray(tag))
    return collection(
      Kind.list,
      tag.map((entry) => hashOf(unwrapped(entry))),
    )
  if (ArrayBuffer.isView(tag)) {
    const type = tag.BYTES_PER_ELEMENT === 1 ? 'byte' : tag.BYTES_PER_ELEMENT === 4 ? 'int' : 'long'
    return collection(ARRAY_KINDS[tagIdOf(tag)], tag, type)
  }
  const pairs = Object.entries(tag as Compound).flatMap(([key, member]) =>
    member === undefined ? [] : [[hashOf(key) >>> 0, hashOf(member) >>> 0]],
  )
  return collection(Kind.map, pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]).flat())
}
