import { listMembers, toBigInt, type Tag } from '../game/nbt'
import type { Untyped } from '../game/sources'

const CRC32C_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0x82f63b78 : crc >>> 1
  return crc
})

export const crc32c = (bytes: Buffer): number =>
  ~bytes.reduce((crc, byte) => CRC32C_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), ~0) >>> 0

/** Each value is hashed as a marker of its kind and its little-endian content; members count by their hashes. */
function hash(marker: number, content: ArrayBufferView, endMarker?: number): number {
  const bytes = new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
  return crc32c(Buffer.from([marker, ...bytes, ...(endMarker ? [endMarker] : [])]))
}

const hashInt = (value: number): number => hash(8, Int32Array.of(value))
const hashFloat = (value: number): number => hash(10, Float32Array.of(value))
const hashList = (members: number[]): number => hash(4, Uint32Array.from(members), 5)
const hashString = (value: string): number =>
  hash(12, Buffer.concat([Buffer.from(Int32Array.of(value.length).buffer), Buffer.from(value, 'utf16le')]))

function hashMap(entries: [key: string, valueHash: number][]): number {
  const pairs = entries.map(([key, value]) => [hashString(key), value]).sort((a, b) => a[0] - b[0] || a[1] - b[1])
  return hash(2, Uint32Array.from(pairs.flat()), 3)
}

function hashTag(tag: Tag): number {
  const { type, value } = tag
  switch (type) {
    case 'byte':
      return hash(6, Int8Array.of(value))
    case 'short':
      return hash(7, Int16Array.of(value))
    case 'int':
      return hashInt(value)
    case 'long':
      return hash(9, BigInt64Array.of(toBigInt(value)))
    case 'float':
      return hashFloat(value)
    case 'double':
      return hash(11, Float64Array.of(value))
    case 'string':
      return hashString(value)
    case 'byteArray':
      return hash(14, Int8Array.from(value), 15)
    case 'intArray':
      return hash(16, Int32Array.from(value), 17)
    case 'longArray':
      return hash(18, BigInt64Array.from(value, toBigInt), 19)
    case 'list':
      return hashList(listMembers(tag).map(hashTag))
    default:
      return hashMap(Object.entries<Tag>(value ?? {}).map(([key, member]) => [key, hashTag(member)]))
  }
}

/** Text without style, which the game writes as a bare string. */
function plainText({ type, value }: Tag): string | undefined {
  if (type === 'string') return value
  return type === 'compound' && Object.keys(value).join() === 'text' ? value.text.value : undefined
}

function unsignedHash(type: string, data: Untyped, enchantmentName: (id: number) => string): number | undefined {
  switch (type) {
    case 'damage':
    case 'max_damage':
    case 'max_stack_size':
    case 'repair_cost':
    case 'map_id':
    case 'map_color':
    case 'dyed_color':
    case 'ominous_bottle_amplifier':
      return hashInt(data)
    case 'potion_duration_scale':
      return hashFloat(data)
    case 'unbreakable':
    case 'glider':
      return hashMap([])
    case 'enchantment_glint_override':
      return hash(13, Uint8Array.of(Number(data)))
    case 'rarity':
      return hashString(data)
    case 'custom_data':
      return hashTag(data)
    case 'custom_name':
    case 'item_name':
      return plainText(data) === undefined ? undefined : hashString(plainText(data)!)
    case 'lore': {
      const lines: (string | undefined)[] = data.map(plainText)
      return lines.every((line) => line !== undefined) ? hashList(lines.map(hashString)) : undefined
    }
    case 'enchantments':
    case 'stored_enchantments':
      return hashMap(data.enchantments.map(({ id, level }: Untyped) => [enchantmentName(id), hashInt(level)]))
    default:
      return undefined
  }
}

/** The hash that a click quotes for a component from 1.21.5, for the components with a simple saved form. */
export function componentHash(
  type: string,
  data: unknown,
  enchantmentName: (id: number) => string,
): number | undefined {
  const unsigned = unsignedHash(type, data, enchantmentName)
  return unsigned === undefined ? undefined : unsigned | 0
}
