/** Looks at values from NBT or JSON that anyone may have written. What is of the wrong kind counts as absent. */
import { nbtStringSize } from '../nbt/modified-utf8'
import { asNumber, NbtNumber, type Compound, type Tag } from '../nbt/tag'
import { fullName } from '../registries/registry'
import { SAFE_STRING_LENGTH } from '../text/text'

export function asMembers(value: unknown): Compound | undefined {
  const isObject = typeof value === 'object' && value !== null
  return isObject && !Array.isArray(value) && !ArrayBuffer.isView(value) && !(value instanceof NbtNumber)
    ? (value as Compound)
    : undefined
}

/** The game's codecs take an array of numbers for a list. */
export function asTags(value: unknown): Tag[] | undefined {
  return Array.isArray(value) ? (value as Tag[]) : ArrayBuffer.isView(value) ? [...(value as Int32Array)] : undefined
}

/** An entry of a list of mixed types travels in a compound, under the key "". */
export function unwrapped(entry: Tag): Tag {
  const members = asMembers(entry)
  return members?.[''] !== undefined && Object.keys(members).length === 1 ? members[''] : entry
}

export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'string') return value.toLowerCase() === 'true'
  const number = asNumber(value as Tag)
  return number === undefined ? undefined : number !== 0
}

/** A string, cut to what NBT can hold. */
export function asShortString(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined
  return value.length > SAFE_STRING_LENGTH && nbtStringSize(value) > 0xffff ? value.slice(0, SAFE_STRING_LENGTH) : value
}

/** With its namespace. */
export function asIdentifier(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > SAFE_STRING_LENGTH) return undefined
  return /^([a-z0-9_.-]*:)?[a-z0-9_./-]+$/.test(value) ? fullName(value.replace(/^:/, '')) : undefined
}

/** A copy that can be written as NBT: no nulls, no long strings, and at most `levels` deep. */
export function asSafeTag(value: unknown, levels: number): Tag | undefined {
  if (value == null || levels < 0) return undefined
  if (typeof value === 'string') return asShortString(value)
  if (Array.isArray(value)) return value.map((entry) => asSafeTag(entry, levels - 1)).filter((tag) => tag !== undefined)
  const members = asMembers(value)
  if (!members) return value as Tag
  const safe = Object.entries(members).map(([key, member]) => [asShortString(key), asSafeTag(member, levels - 1)])
  return Object.fromEntries(safe) as Compound
}

export function isEmpty(members: object): boolean {
  for (const key in members) if ((members as Compound)[key] !== undefined) return false
  return true
}

/** Whether two values are written the same, but for the order of members. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [left, right] = [a as unknown[], b as unknown[]]
    if (a.constructor !== b.constructor || left.length !== right.length) return false
    return left.every((entry, index) => sameValue(entry, right[index]))
  }
  if (Array.isArray(b) || ArrayBuffer.isView(b) || a instanceof NbtNumber !== b instanceof NbtNumber) return false
  const [left, right] = [a as Compound, b as Compound]
  for (const key in left) if (!sameValue(left[key], right[key])) return false
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false
  return true
}

/** Puts off building a table, since text and items each need the other's modules. */
export function once<Value>(build: () => Value): () => Value {
  let built: Value | undefined
  return () => (built ??= build())
}
