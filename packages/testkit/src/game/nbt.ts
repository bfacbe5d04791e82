import type { Untyped } from './sources'
import { V } from './versions'

/** An NBT tag in prismarine-nbt's form. */
export interface Tag {
  type: string
  name?: string
  value: Untyped
}

/** minecraft-protocol reads a long as its two halves. */
export type Long = bigint | number | readonly number[]

export function toBigInt(long: Long): bigint {
  return typeof long === 'object' ? (BigInt(long[0]) << 32n) | BigInt(long[1] >>> 0) : BigInt(long)
}

/** The members of a list tag. A list of mixed types travels as compounds that hold each member under the key "". */
export function listMembers(list: Tag): Tag[] {
  const { type, value: members } = list.value
  return members.map((value: Untyped) =>
    type === 'compound' && '' in value && Object.keys(value).length === 1 ? value[''] : { type, value },
  )
}

/** A tag as the game's codecs see it: objects, arrays, strings and numbers. */
export function toPlain(tag: Tag): Untyped {
  switch (tag.type) {
    case 'compound':
      return Object.fromEntries(Object.entries<Tag>(tag.value).map(([key, member]) => [key, toPlain(member)]))
    case 'list':
      return listMembers(tag).map(toPlain)
    case 'long':
      return Number(toBigInt(tag.value))
    case 'longArray':
      return tag.value.map((long: Long) => Number(toBigInt(long)))
    default:
      return tag.value
  }
}

/** Whole numbers become ints, other numbers doubles, and booleans bytes. */
export function toTag(value: unknown): Tag {
  if (typeof value === 'string') return { type: 'string', value }
  if (typeof value === 'boolean') return { type: 'byte', value: Number(value) }
  if (typeof value === 'number') return { type: Number.isInteger(value) ? 'int' : 'double', value }
  if (Array.isArray(value)) return listOf(value.map(toTag))
  const members = Object.entries(value as object).map(([key, member]) => [key, toTag(member)])
  return { type: 'compound', name: '', value: Object.fromEntries(members) }
}

export function listOf(members: Tag[]): Tag {
  if (members.every(({ type }) => type === members[0].type)) {
    return { type: 'list', value: { type: members[0]?.type ?? 'end', value: members.map(({ value }) => value) } }
  }
  const wrapped = members.map((member) => (member.type === 'compound' ? member.value : { '': member }))
  return { type: 'list', value: { type: 'compound', value: wrapped } }
}

/** A text component as a packet field: JSON up to 1.20.2, NBT after. */
export function textField(protocol: number, component: unknown): string | Tag {
  return protocol < V.v1_20_3 ? JSON.stringify(component) : toTag(component)
}
