import { fullName, shortName } from '../registries/registry'
import { tagEntries } from './names'
import type { ValueCodec } from './value-codec'

export interface TagGroup {
  tagType: string
  tags: { tagName: string; entries: (string | number)[] }[]
}

type FixedGroups = Record<string, { tagName: string; entries: number[] }[]>

/** Until 1.17 the packet had a fixed place for each registry's tags. */
export const fixedTagGroups: ValueCodec<FixedGroups, TagGroup[]> = {
  decode: (groups, leg) =>
    Object.entries(groups).map(([registry, tags]) => ({
      tagType: fullName(registry),
      tags: tags.map(({ tagName, entries }) => ({ tagName, entries: tagEntries.decode(entries, leg, registry) })),
    })),
  encode(groups, leg) {
    const fixed: FixedGroups = { block: [], item: [], fluid: [], entity_type: [] }
    for (const { tagType, tags } of groups) {
      const registry = shortName(tagType)
      if (!Object.hasOwn(fixed, registry)) continue
      fixed[registry] = tags.map(({ tagName, entries }) => ({
        tagName,
        entries: tagEntries.encode(entries, leg, registry),
      }))
    }
    return fixed
  },
}
