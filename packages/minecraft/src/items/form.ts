/** The tools for describing how the game saves a value as NBT. */
import { asNumber, byte, double, float as nbtFloat, type Compound, type Tag } from '../nbt/tag'
import { fullName } from '../registries/registry'
import type { VersionName } from '../step'
import { before, hasTag, recognize, spell, type End } from './end'
import type { Patch } from './item'
import { asBoolean, asIdentifier, asMembers, asTags, sameValue, unwrapped } from './lenient'

/** Each returns undefined for what makes no sense, and never throws. */
export interface Form<Value = unknown> {
  read(tag: Tag | undefined, sender: End): Value | undefined
  /** Takes a value that fits the receiver. */
  write(value: Value, receiver: End): Tag | undefined
  /** Takes out what the receiver would reject, in NBT or on the wire. */
  fit(value: Value, receiver: End): Value | undefined
}

/** A form's place in a record. Its key is its name in snake case unless it has another. */
export interface Member<Value = unknown> extends Form<Value> {
  key?: string
  /** Without this, the record is worthless if the member is. */
  absent?: { value: Value | undefined; isWritten: boolean }
}

export interface RecordForm extends Form<Patch> {
  keys: string[]
}

const unchanged = <Value>(value: Value): Value => value

export function form<Value>(
  read: Form<Value>['read'],
  write: Form<Value>['write'] = (value) => value as Tag,
  fit: Form<Value>['fit'] = unchanged,
): Form<Value> {
  return { read, write, fit }
}

/** A form whose reading is also all the fitting that it needs. */
export function checked<Value extends Tag>(read: Form<Value>['read'], write?: Form<Value>['write']): Form<Value> {
  return form<Value>(read, write, read)
}

export function int(min = -(2 ** 31), max = 2 ** 31 - 1, write?: (value: number) => Tag): Form<number> {
  return checked((tag) => {
    const number = asNumber(tag)
    return number === undefined ? undefined : Math.min(max, Math.max(min, number | 0))
  }, write)
}

export const unsignedByte = checked(
  (tag) => (asNumber(tag) === undefined ? undefined : Number(asNumber(tag)) & 255),
  byte,
)
export const float = form(asNumber, nbtFloat)
export const real = form(asNumber, double)
export const bool = form(asBoolean)
export const compound = checked(asMembers)
export const identifier = checked(asIdentifier)
export const unit = form<boolean>(
  () => true,
  () => ({}),
)

export const string = (maxLength = 32_767): Form<string> =>
  checked((tag) => (typeof tag === 'string' ? tag.slice(0, maxLength) : undefined))

/** A number that is saved as one of these space-separated names. */
export function ordinal(spaced: string): Form<number> {
  const names = spaced.split(/\s+/)
  return form(
    (tag) => (names.includes(tag as string) ? names.indexOf(tag as string) : undefined),
    (index) => names[index],
    (index) => (names[index] ? index : 0),
  )
}

export const uuid = form<string>(
  (tag) => {
    const words = asTags(tag)?.map((word) => (Number(asNumber(word)) >>> 0).toString(16).padStart(8, '0'))
    if (words?.length === 4) return words.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    if (typeof tag !== 'string' || !/^[0-9a-f]{1,8}(-[0-9a-f]{1,4}){3}-[0-9a-f]{1,12}$/i.test(tag)) return undefined
    const groups = tag.toLowerCase().split('-')
    return groups.map((group, index) => group.padStart([8, 4, 4, 4, 12][index], '0')).join('-')
  },
  (text) => Int32Array.from(text.replaceAll('-', '').match(/.{8}/g) ?? [], (word) => parseInt(word, 16)),
)

/** A registry entry's name. Items of NBT name entries of registries that no packet has ids for. */
export function entry(registry: string): Form<string> {
  return form(
    (tag, sender) => recognize(sender, registry, tag),
    (name, receiver) => spell(receiver, registry, name),
    (name, receiver) =>
      before(receiver, '1.20.5') && !receiver.findRegistry(registry)
        ? name
        : (receiver.resolve(registry, name) ?? undefined),
  )
}

/** An entry's name, or a definition in its place. */
export function holder(registry: string, inline: Form<Patch>): Form<string | Patch> {
  const named = entry(registry)
  const pick = (value: unknown): Form<string | Patch> => (typeof value === 'string' ? named : inline)
  return form(
    (tag, sender) => pick(tag).read(tag, sender),
    (value, receiver) => pick(value).write(value, receiver),
    (value, receiver) => pick(value).fit(value, receiver),
  )
}

/** A tag's name, or a list of entries. */
export function holderSet(registry: string): Form<string | string[]> {
  const entries = list(entry(registry))
  return form(
    (tag, sender) =>
      typeof tag === 'string' && tag.startsWith('#')
        ? asIdentifier(tag.slice(1))
        : entries.read(typeof tag === 'string' ? [tag] : tag, sender),
    (set, receiver) => {
      if (typeof set === 'string') return `#${fullName(set)}`
      const names = entries.write(set, receiver) as Tag[]
      return names.length === 1 ? names[0] : names
    },
    (set, receiver) =>
      typeof set !== 'string'
        ? entries.fit(set, receiver)
        : hasTag(receiver, registry, set)
          ? fullName(set)
          : undefined,
  )
}

/** Entries that make no sense are left out. */
export function list<Value>(of: Form<Value>, maxLength = Infinity): Form<Value[]> {
  const kept = <Entry>(entries: (Entry | undefined)[]): Entry[] =>
    entries.filter((each) => each !== undefined).slice(0, maxLength)
  return form(
    (tag, sender) => {
      const tags = asTags(tag)
      return tags && kept(tags.map((each) => of.read(unwrapped(each), sender)))
    },
    (values, receiver) => kept(values.map((value) => of.write(value, receiver))),
    (values, receiver) => kept(values.map((value) => of.fit(value, receiver))),
  )
}

/** A list of `{ name, value }` that is saved as a compound. Of equal names the last counts. */
export function dictionary(names: Form<string>, values: Form): Form<Patch[]> {
  const pairs = list(record({ name: names, value: values }))
  return form(
    (tag, sender) => {
      const members = asMembers(tag)
      return (
        members &&
        pairs.read(
          Object.entries(members).map(([name, value]) => ({ name, value })),
          sender,
        )
      )
    },
    (entries, receiver) =>
      Object.fromEntries(
        (pairs.write(entries, receiver) as Compound[]).map(({ name, value }) => [name, value]),
      ) as Compound,
    (entries, receiver) => [...new Map(pairs.fit(entries, receiver)?.map((pair) => [pair.name, pair])).values()],
  )
}

/** The same form for each of several space-separated names. */
export const all = (names: string, of: Form): Record<string, Form> =>
  Object.fromEntries(names.split(' ').map((name) => [name, of]))

export const at = <Value>(key: string, of: Member<Value>): Member<Value> => ({ ...of, key })

/** Reads as `value` where it is missing, and is not written when it is that. */
export const optional = <Value>(of: Member<Value>, value?: Value): Member<Value> => ({
  ...of,
  absent: { value, isWritten: false },
})

/** Reads as `value` where it is missing, and is always written. */
export const defaulted = <Value>(of: Member<Value>, value: Value): Member<Value> => ({
  ...of,
  absent: { value, isWritten: true },
})

/** A member that is never saved. */
export const unsaved = <Value>(value: Value): Member<Value> =>
  defaulted(
    form<Value>(
      () => undefined,
      () => undefined,
    ),
    value,
  )

/** For a member that came in `version`: older receivers get its usual value, which is what they would give back. */
export const since = <Value>(version: VersionName, of: Member<Value>): Member<Value> => ({
  ...of,
  fit: (value, receiver) => (before(receiver, version) ? undefined : of.fit(value, receiver)),
})

/** The same for a member that went in `version`. */
export const until = <Value>(version: VersionName, of: Member<Value>): Member<Value> => ({
  ...of,
  fit: (value, receiver) => (before(receiver, version) ? of.fit(value, receiver) : undefined),
})

export function record(members: Record<string, Member>): RecordForm {
  const fields = Object.entries(members).map(([name, member]) => ({
    name,
    key: member.key ?? name.replace(/[A-Z]/g, '_$&').toLowerCase(),
    member,
  }))
  const collect = (valueOf: (field: (typeof fields)[number]) => unknown): Patch | undefined => {
    const values: Patch = {}
    for (const field of fields) {
      const value = valueOf(field) ?? field.member.absent?.value
      if (value !== undefined) values[field.name] = value
      else if (!field.member.absent) return undefined
    }
    return values
  }
  return {
    keys: fields.map(({ key }) => key),
    read(tag, sender) {
      const saved = asMembers(tag)
      return (
        saved && collect(({ key, member }) => (saved[key] === undefined ? undefined : member.read(saved[key], sender)))
      )
    },
    write(values, receiver) {
      const saved: Compound = {}
      for (const { name, key, member } of fields) {
        const [value, { absent }] = [values[name], member]
        if (value === undefined || (absent && !absent.isWritten && isDefault(value, absent.value))) continue
        const tag = member.write(value, receiver)
        if (tag !== undefined) saved[key] = tag
      }
      return saved
    },
    fit: (values, receiver) =>
      collect(({ name, member }) => (values[name] === undefined ? undefined : member.fit(values[name], receiver))),
  }
}

function isDefault(value: unknown, usual: unknown): boolean {
  return sameValue(value, usual) || (typeof usual === 'number' && value === Math.fround(usual))
}

/** Picks a form when it is used, by the end or to let a form hold itself. */
export function depending<Value>(pick: (end: End) => Form<Value>): Form<Value> {
  return form(
    (tag, end) => pick(end).read(tag, end),
    (value, end) => pick(end).write(value, end),
    (value, end) => pick(end).fit(value, end),
  )
}

export function changedIn<Value>(version: VersionName, old: Form<Value>, now: Form<Value>): Form<Value> {
  return depending((end) => (before(end, version) ? old : now))
}

/** Saves a value as another that has a form. */
export function savedAs<Value, Saved>(
  of: Form<Saved>,
  fromSaved: (saved: Saved, sender: End) => Value | undefined,
  toSaved: (value: Value, receiver: End) => Saved | undefined,
): Form<Value> {
  const from = (saved: Saved | undefined, end: End): Value | undefined =>
    saved === undefined ? undefined : fromSaved(saved, end)
  return form(
    (tag, sender) => from(of.read(tag, sender), sender),
    (value, receiver) => {
      const saved = toSaved(value, receiver)
      return saved === undefined ? undefined : of.write(saved, receiver)
    },
  )
}

/** Also reads a shorthand, which `expand` turns into the full form. */
export function orShort<Value>(of: Form<Value>, expand: (tag: Tag | undefined) => Tag | undefined): Form<Value> {
  return { ...of, read: (tag, sender) => of.read(expand(tag), sender) }
}

/** Counts values that fail the test as senseless. */
export function only<Value>(of: Form<Value>, test: (value: Value, end: End) => boolean): Form<Value> {
  const tested = (value: Value | undefined, end: End): Value | undefined =>
    value !== undefined && test(value, end) ? value : undefined
  return {
    ...of,
    read: (tag, end) => tested(of.read(tag, end), end),
    fit: (value, end) => tested(of.fit(value, end), end),
  }
}
