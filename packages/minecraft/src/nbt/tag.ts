/** A number of an NBT type that a plain `number` does not stand for. */
export class NbtNumber {
  constructor(
    readonly type: 'byte' | 'short' | 'float' | 'double',
    readonly value: number,
  ) {}
}

/**
 * An NBT value. A `number` is an int (a double if it is no 32-bit integer), a `bigint` a long, and a `boolean` is
 * written as a byte. A list of mixed types is written as vanilla does it, each entry in a compound under the key "".
 */
export type Tag =
  string | number | bigint | boolean | NbtNumber | Int8Array | Int32Array | BigInt64Array | Tag[] | Compound

/** Members that are `undefined` are not written. */
export interface Compound {
  [name: string]: Tag | undefined
}

export const TagId = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  byteArray: 7,
  string: 8,
  list: 9,
  compound: 10,
  intArray: 11,
  longArray: 12,
} as const

/** The entry type that an empty list was sent with, so that it is written back the same. */
export const emptyListTypes = new WeakMap<Tag[], number>()

export const byte = (value: number): NbtNumber => new NbtNumber('byte', value)
export const short = (value: number): NbtNumber => new NbtNumber('short', value)
export const float = (value: number): NbtNumber => new NbtNumber('float', value)
export const double = (value: number): NbtNumber => new NbtNumber('double', value)

export function tagIdOf(tag: Tag): number {
  if (typeof tag === 'string') return TagId.string
  if (typeof tag === 'number') return (tag | 0) === tag ? TagId.int : TagId.double
  if (typeof tag === 'bigint') return TagId.long
  if (typeof tag === 'boolean') return TagId.byte
  if (tag instanceof NbtNumber) return TagId[tag.type]
  if (Array.isArray(tag)) return TagId.list
  if (!ArrayBuffer.isView(tag)) return TagId.compound
  return tag.BYTES_PER_ELEMENT === 1 ? TagId.byteArray : tag.BYTES_PER_ELEMENT === 4 ? TagId.intArray : TagId.longArray
}

// As in vanilla, a member of the wrong type counts as absent.

export function asCompound(tag: Tag | undefined): Compound | undefined {
  return tag !== undefined && tagIdOf(tag) === TagId.compound ? (tag as Compound) : undefined
}

export function asList(tag: Tag | undefined): Tag[] | undefined {
  return Array.isArray(tag) ? tag : undefined
}

export function asString(tag: Tag | undefined): string | undefined {
  return typeof tag === 'string' ? tag : undefined
}

export function asNumber(tag: Tag | undefined): number | undefined {
  if (tag instanceof NbtNumber) return tag.value
  return typeof tag === 'number' || typeof tag === 'bigint' || typeof tag === 'boolean' ? Number(tag) : undefined
}
