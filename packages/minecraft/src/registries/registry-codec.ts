import { CodecError } from '../codec/errors'
import { asCompound, asList, asNumber, asString, type Tag } from '../nbt/tag'

export interface RegistryEntry {
  key: string
  value?: Tag
}

/** Far above any data pack, and low enough that padding up to it is cheap. */
const MAX_ENTRY_ID = 65_535
/** The same for all registries together, since a few bytes can ask for a whole registry of padding. */
const MAX_IDS = 262_144

/** Reads the single NBT that held all registries until 1.20.5. Each entry stands at its id, so there may be holes. */
export function readRegistryCodec(codec: Tag): Map<string, (RegistryEntry | undefined)[]> {
  const registries = new Map<string, (RegistryEntry | undefined)[]>()
  // 1.16 and 1.16.1 send dimension types alone, as a list of bodies that hold their names.
  const dimensions = asList(asCompound(codec)?.dimension)
  if (dimensions) {
    const entries = dimensions.map((value) => ({ key: asString(asCompound(value)?.name) ?? '', value }))
    if (entries.length > MAX_ENTRY_ID || entries.some(({ key }) => !key)) {
      throw new CodecError(`a dimension type lacks a name, or there are more than ${MAX_ENTRY_ID}`)
    }
    return registries.set('minecraft:dimension_type', entries)
  }
  let ids = 0
  for (const [name, registry] of Object.entries(asCompound(codec) ?? {})) {
    const entries: (RegistryEntry | undefined)[] = []
    for (const entry of asList(asCompound(registry)?.value) ?? []) {
      const { name: key, id: idTag, element } = asCompound(entry) ?? {}
      const id = asNumber(idTag) ?? -1
      if (!asString(key) || !Number.isInteger(id) || id < 0 || id > MAX_ENTRY_ID) {
        throw new CodecError(`an entry of ${name} lacks a name, or an id from 0 to ${MAX_ENTRY_ID}`)
      }
      entries[id] = { key: key as string, value: element }
    }
    if ((ids += entries.length) > MAX_IDS) throw new CodecError(`the registries take more than ${MAX_IDS} ids`)
    registries.set(name, Array.from(entries))
  }
  return registries
}
