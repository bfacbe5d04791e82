/** How an item's NBT changed up to 1.20. What has the wrong type stays as it is. */
import { asNumber, asString, short, type Compound, type Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import type { VersionName } from '../step'
import { readJsonText } from '../text/read'
import { readLegacyText, writeLegacyText } from '../text/section-signs'
import { SAFE_STRING_LENGTH } from '../text/text'
import { before, recognize, spell, type End } from './end'
import { uuid } from './form'
import { asMembers, asTags, once } from './lenient'
import { camelCase, idOfOldName, oldNameOf, snakeCase, variantsOf } from './numbered'
import { savedText } from './parts'

/** Changes the top level of the tag in place, and nothing below it. */
type Edit = (tag: Compound, end: End, type: string) => void
type Convert<From> = (value: From, end: End) => Tag | undefined

/** Converts the value at a path of keys, or each entry if that is a list. */
function at(path: string, convert: Convert<Tag>): Edit {
  const replaced = (value: Tag, [key, ...deeper]: string[], end: End): Tag | undefined => {
    if (!key)
      return Array.isArray(value)
        ? value.flatMap((each): Tag[] => [convert(each, end) ?? []].flat())
        : convert(value, end)
    const members = asMembers(value)
    return members?.[key] === undefined ? value : { ...members, [key]: replaced(members[key], deeper, end) }
  }
  const [first, ...rest] = path.split('.')
  return (tag, end) => {
    if (tag[first] !== undefined) tag[first] = replaced(tag[first], rest, end)
  }
}

const strings = (path: string, convert: Convert<string>): Edit =>
  at(path, (value, end) => (typeof value === 'string' ? convert(value, end) : value))

const compounds = (path: string, convert: Convert<Compound>): Edit =>
  at(path, (value, end) => (asMembers(value) ? convert(value as Compound, end) : value))

/** A colour or a reset also ended the italics that names and lore start with, and the purple of lore. */
const AFTER_RESET = { italic: false, color: 'white' }
const toJson: Convert<string> = (text, end) => savedText.write(readLegacyText(text, AFTER_RESET), end)
const toPlain: Convert<string> = (json, end) => writeLegacyText(readJsonText(json, end), SAFE_STRING_LENGTH)

/** Explorer maps and the like were named by a translation key. */
const translatedName = compounds('display', ({ LocName, ...display }) => {
  const key = display.Name === undefined && asString(LocName)
  return key ? { ...display, Name: JSON.stringify({ translate: key, italic: false }) } : display
})

const namedEnchantments: Convert<Compound> = ({ id, lvl }, end) => {
  const name = end.findRegistry('enchantment')?.names[asNumber(id) ?? 0]
  return name ? { id: spell(end, 'enchantment', name), lvl } : {}
}

/** An id that nothing has still makes the item glint. */
const numberedEnchantments: Convert<Compound> = ({ id, lvl = short(0) }, end) => ({
  id: short(end.findRegistry('enchantment')?.idOf(recognize(end, 'enchantment', id) ?? '-') ?? -1),
  lvl,
})

const moved =
  (from: string, to: string): Edit =>
  (tag) => {
    tag[to] = tag[from]
    tag[from] = undefined
  }

/** Banners counted their colours as dyes did, from black to white. */
const otherColor = (color: Tag): Tag => 15 - ((asNumber(color) ?? 0) & 15)
const bannerColors = [
  at('BlockEntityTag.Base', otherColor),
  compounds('BlockEntityTag.Patterns', (layer) => ({ ...layer, Color: otherColor(layer.Color ?? 0) })),
]

const blockLists = (convert: Convert<string>): Edit[] =>
  ['CanDestroy', 'CanPlaceOn'].map((key) => strings(key, convert))

/** A block's name or number stood for all of its variants. */
const flatBlocks: Convert<string> = (name) => {
  const variants = variantsOf(/^\d+$/.test(name) ? Number(name) : (idOfOldName(name) ?? -1))
  return variants.length > 0 ? variants.map(fullName) : name
}

const attributeOf = (name: Tag | undefined): string =>
  snakeCase(shortName(asString(name) ?? '')).replace(/^(generic|horse|zombie)\./, '')

const modernModifier: Convert<Compound> = ({ UUIDMost, UUIDLeast, ...modifier }) => {
  const halves = [UUIDMost, UUIDLeast].map((half) =>
    typeof half === 'bigint' ? half : BigInt((asNumber(half) ?? 0) | 0),
  )
  const words = halves.flatMap((half) => [half >> 32n, half].map((word) => Number(BigInt.asIntN(32, word))))
  // A modifier with no id was ignored.
  if (!words.some(Boolean)) return undefined
  return { ...modifier, AttributeName: attributeOf(modifier.AttributeName), UUID: Int32Array.from(words) }
}

const olderModifier: Convert<Compound> = ({ UUID, ...modifier }) => {
  const words = [0, 1, 2, 3].map((index) => BigInt((asNumber(asTags(UUID)?.[index]) ?? 0) >>> 0))
  const [UUIDMost, UUIDLeast] = [0, 2].map((high) => BigInt.asIntN(64, (words[high] << 32n) | words[high + 1]))
  const name = attributeOf(modifier.AttributeName)
  const owner = name === 'jump_strength' ? 'horse' : name === 'spawn_reinforcements' ? 'zombie' : 'generic'
  return { ...modifier, AttributeName: `${owner}.${camelCase(name)}`, UUIDMost, UUIDLeast }
}

/** Oldest first. */
const changes = once((): { since: VersionName; up: Edit[]; down: Edit[] }[] => [
  {
    since: '1.11',
    // An empty list was enough for a glint.
    up: [(tag) => void (asTags(tag.ench)?.length === 0 && (tag.ench = [{ id: -1 }]))],
    down: [],
  },
  {
    since: '1.13',
    up: [
      strings('display.Name', toJson),
      translatedName,
      moved('ench', 'Enchantments'),
      compounds('Enchantments', namedEnchantments),
      compounds('StoredEnchantments', namedEnchantments),
      ...bannerColors,
      ...blockLists(flatBlocks),
    ],
    down: [
      strings('display.Name', toPlain),
      compounds('Enchantments', numberedEnchantments),
      compounds('StoredEnchantments', numberedEnchantments),
      moved('Enchantments', 'ench'),
      ...bannerColors,
      ...blockLists((name, end) => fullName(oldNameOf(shortName(name), end) ?? name)),
    ],
  },
  { since: '1.14', up: [strings('display.Lore', toJson)], down: [strings('display.Lore', toPlain)] },
  {
    since: '1.16',
    up: [compounds('AttributeModifiers', modernModifier)],
    down: [
      compounds('AttributeModifiers', olderModifier),
      compounds('SkullOwner', (owner, end) => ({ ...owner, Id: uuid.read(owner.Id, end) })),
    ],
  },
  // A map with no number was the first.
  { since: '1.17', up: [(tag, _, type) => void (type === 'filled_map' && (tag.map ??= 0))], down: [] },
])

/** A copy with the layout of 1.20. Names of entries, nested items and text keep the sender's spelling. */
export function upgradeTag(tag: Compound, type: string, sender: End): Compound {
  const copy = { ...tag }
  for (const { since, up } of changes()) if (before(sender, since)) for (const edit of up) edit(copy, sender, type)
  return copy
}

/** Changes `tag`. */
export function downgradeTag(tag: Compound, type: string, receiver: End): Compound {
  for (const { since, down } of changes().toReversed())
    if (before(receiver, since)) for (const edit of down) edit(tag, receiver, type)
  return tag
}
