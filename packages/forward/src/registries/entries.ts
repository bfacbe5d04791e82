/** Between the entries that a server sends and the dense, uniquely named ones that a client can number. */
import { asCompound, CodecError, fullName, shortName } from '@viahost/minecraft'
import type { Compound, RegistryEntry } from '@viahost/minecraft'
import type { Entries, Registries } from './bodies'

/** An entry stands at its id. Before 1.20.5 ids were explicit, so there may be holes. */
export type SentEntries = readonly (RegistryEntry | undefined)[]

/** Every id keeps its place: a hole, or the second use of a name, becomes an entry with a name of ours. */
export function denseEntries(registry: string, sent: SentEntries, vanilla: () => Entries): Entries {
  const bodyOf = ({ key, value }: RegistryEntry): Compound => {
    // Some servers take the vanilla pack for granted, whatever the client answered.
    const body = value === undefined ? vanilla().get(shortName(key)) : asCompound(value)
    if (!body) throw new CodecError(`entry ${JSON.stringify(key)} of registry ${JSON.stringify(registry)} has no body`)
    return body
  }
  const filler = sent.find((entry) => entry !== undefined)
  const taken = new Set(sent.map((entry) => entry && shortName(entry.key)))
  const entries = new Map<string, Compound>()
  if (!filler) return entries
  for (const [id, entry] of sent.entries()) {
    let name = entry && shortName(entry.key)
    if (name === undefined || entries.has(name)) {
      name = `viahost:unused_${id}`
      while (taken.has(name)) name += '_'
    }
    entries.set(name, bodyOf(entry ?? filler))
  }
  return entries
}

export function entryList(entries: Entries): RegistryEntry[] {
  return [...entries].map(([name, value]) => ({ key: fullName(name), value }))
}

/** The single NBT that held all registries until 1.20.5. */
export function registryCodec(registries: Registries): Compound {
  return Object.fromEntries(
    [...registries].map(([registry, entries]) => {
      const value = [...entries].map(([name, element], id) => ({ name: fullName(name), id, element }))
      return [fullName(registry), { type: fullName(registry), value }]
    }),
  )
}
