import { NEWEST, type End } from '../items/end'
import { asMembers } from '../items/lenient'
import { readItem, writeItem } from '../items/saved'
import type { Compound, Tag } from '../nbt/tag'
import { shortName } from '../registries/registry'
import { readText } from './read'
import { writeText } from './write'

const CONTENT_KEYS = ['text', 'translate', 'keybind', 'sprite', 'player']

/** Converts the texts and items in a dialog, all else being the same in every version that has dialogs. */
export function convertDialog(dialog: Compound, from: End, to: End): Compound {
  const convert = (tag: Tag): Tag => {
    if (Array.isArray(tag)) return tag.map(convert)
    const members = asMembers(tag)
    if (!members) return tag
    if (CONTENT_KEYS.some((key) => members[key] !== undefined)) {
      return from === NEWEST ? writeText(members, to) : readText(members, from)
    }
    const { item: shown, ...rest } = members
    const converted = Object.fromEntries(Object.entries(rest).map(([key, member]) => [key, member && convert(member)]))
    if (typeof members.type !== 'string' || shortName(members.type) !== 'item') return { ...converted, item: shown }
    const item = readItem(typeof shown === 'string' ? { id: shown } : shown, from)
    return { ...converted, item: (item && writeItem(item, to)) ?? { id: 'minecraft:barrier' } }
  }
  return convert(dialog) as Compound
}
