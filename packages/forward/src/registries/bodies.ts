/** The vocabulary of body upgrades. Bodies may be shared between connections, so an upgrade returns a changed copy. */
import { asCompound, asString, shortName, type Compound, type Tag } from '@viahost/minecraft'

/** Entry name to body, in id order. */
export type Entries = ReadonlyMap<string, Compound>
export type Registries = ReadonlyMap<string, Entries>

export interface UpgradeContext {
  /** The entry's name. */
  readonly name: string
  /** Vanilla's entries in the release that is upgraded to. Only a recorded release can ask for the registry at hand. */
  vanilla(registry: string): Entries
  /** Appends an entry that the upgraded body needs. */
  add(registry: string, name: string, body: Compound): void
}

export type Upgrade = (body: Compound, context: UpgradeContext) => Compound

export const words = (text: string): string[] => text.match(/\S+/g) ?? []

/** An identifier's short name, or '' for any other tag. */
export const nameIn = (tag: Tag | undefined): string => shortName(asString(tag) ?? '')

export function without(body: Compound, keys: string): Compound {
  const unwanted = words(keys)
  return Object.fromEntries(Object.entries(body).filter(([key]) => !unwanted.includes(key)))
}

export function only(body: Compound, keys: string): Compound {
  const wanted = words(keys)
  return Object.fromEntries(Object.entries(body).filter(([key]) => wanted.includes(shortName(key))))
}

/** Changes the compound at a dotted path, if there is one. */
export function changeAt(body: Compound, path: string, change: (member: Compound) => Compound | undefined): Compound {
  const [key, ...rest] = path.split('.')
  const member = asCompound(body[key])
  if (!member) return body
  const changed = rest.length > 0 ? changeAt(member, rest.join('.'), change) : change(member)
  return changed === member ? body : { ...body, [key]: changed }
}

export function hexColor(rgb: number): string {
  return `#${(rgb & 0xffffff).toString(16).padStart(6, '0')}`
}
