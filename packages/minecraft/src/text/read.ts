/** Reads text of any version, from JSON or NBT, into the form that the newest client would write it back in. */
import { before, type End } from '../items/end'
import { asBoolean, asIdentifier, asMembers, asShortString, asTags } from '../items/lenient'
import { profile } from '../items/parts'
import { nbtStringSize } from '../nbt/modified-utf8'
import { asNumber, NbtNumber, type Compound, type Tag } from '../nbt/tag'
import { packColor } from '../values/color'
import { readClick } from './click'
import { COLOR_NAMES } from './colors'
import { readHover } from './hover'
import { readKey } from './keys'
import { parseLenientJson } from './snbt'
import { plainText, SAFE_STRING_LENGTH, type Text } from './text'

/** Each level takes two of the 512 that NBT allows. Deeper parts keep their words and lose their styles. */
export const MAX_TEXT_DEPTH = 128

const COLORS = new Set(COLOR_NAMES)
const FORMATS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated']

/** What is not JSON is literal text. */
export function readJsonText(json: string, sender: End): Text {
  const parsed = parseLenientJson(json)
  return readText(parsed === undefined ? json : parsed, sender)
}

export function readText(source: unknown, sender: End, depth = 0): Text {
  if (depth > MAX_TEXT_DEPTH) return literal(plainText(source))
  const primitive = asWords(source)
  if (primitive !== undefined) return literal(primitive)
  const parts = asTags(source)
  // The first of a list is the parent of the others.
  if (parts) return withExtra(readText(parts[0], sender, depth + 1), parts.slice(1), sender, depth)
  const members = asMembers(source)
  if (!members) return ''
  if (members[''] !== undefined) return readText(members[''], sender, depth + 1)

  const text = readContent(members, sender, depth)
  readStyle(members, text, sender)
  return withExtra(text, asTags(members.extra) ?? [], sender, depth)
}

function withExtra(parent: Text, extra: unknown[], sender: End, depth: number): Text {
  if (extra.length === 0) return typeof parent === 'string' || !isBare(parent) ? parent : (parent.text as string)
  const text = typeof parent === 'string' ? { text: parent } : parent
  // Until 1.16 a part could shed its parent's colour.
  const sheds = (part: unknown): boolean => asMembers(part)?.color === 'reset' && before(sender, '1.16')
  const parts = text.color ? extra.map((part) => (sheds(part) ? { ...asMembers(part), color: 'white' } : part)) : extra
  text.extra = (asTags(text.extra) ?? []).concat(parts.map((part) => readText(part, sender, depth + 1)))
  return text
}

function isBare(text: Compound): boolean {
  for (const key in text) if (key !== 'text') return false
  return true
}

function asWords(source: unknown): string | undefined {
  if (source instanceof NbtNumber) return String(source.type === 'float' ? +source.value.toPrecision(7) : source.value)
  return source === undefined || typeof source === 'object' ? undefined : String(source)
}

/** Words that are too long for one NBT string go on in siblings. */
function literal(words: string): Text {
  if (words.length <= SAFE_STRING_LENGTH || nbtStringSize(words) <= 0xffff) return words
  const [text, ...extra] = words.match(/[^]{1,10000}/gu) as string[]
  return { text, extra }
}

function readContent(source: Compound, sender: End, depth: number): Compound {
  const word = (value: unknown): string | undefined => asShortString(asWords(value))
  const has = (key: string, type = key): boolean =>
    source[key] !== undefined && (source.type === undefined || source.type === type || before(sender, '1.20.3'))
  const separator = (): Text | undefined =>
    source.separator === undefined ? undefined : readText(source.separator, sender, depth + 1)

  if (has('text')) {
    const text = literal(asWords(source.text) ?? '')
    return typeof text === 'string' ? { text } : text
  }
  if (has('translate', 'translatable')) {
    const key = readKey(word(source.translate) ?? '', sender)
    const args = asTags(source.with)?.map((arg) => readArgument(arg, sender, depth))
    const fallback = (before(sender, '1.19.4') ? undefined : word(source.fallback)) ?? key.fallback
    return defined({ translate: key.translate, fallback, with: args?.length ? args : undefined })
  }
  if (has('keybind')) return { keybind: word(source.keybind) ?? '' }
  if (has('score')) {
    const { name, objective, value } = asMembers(source.score) ?? {}
    // Until 1.16 a server put the score in beside its name.
    if (value != null && before(sender, '1.16')) return { text: word(value) ?? '' }
    return { score: { name: word(name) ?? '', objective: word(objective) ?? '' } }
  }
  if (has('selector')) return defined({ selector: word(source.selector) ?? '', separator: separator() })
  if (has('nbt')) {
    const from = defined({
      block: word(source.block),
      entity: word(source.entity),
      storage: asIdentifier(source.storage),
    })
    const interpret = asBoolean(source.interpret) || undefined
    if (Object.keys(from).length > 0)
      return defined({ nbt: word(source.nbt) ?? '', interpret, separator: separator(), ...from })
  }
  if (has('sprite', 'object') || has('player', 'object')) {
    const fallback = source.fallback === undefined ? undefined : readText(source.fallback, sender, depth + 1)
    const [sprite, player] = [asIdentifier(source.sprite), profile.read(source.player, sender)]
    if (sprite) return defined({ atlas: asIdentifier(source.atlas), sprite, fallback })
    if (player) return defined({ player: profile.write(player, sender), hat: asBoolean(source.hat), fallback })
  }
  return { text: '' }
}

/** Numbers stay numbers. NBT has no booleans, so one would come to read as 1 or 0. */
function readArgument(source: unknown, sender: End, depth: number): Tag {
  const inner = asMembers(source)?.[''] ?? source
  const isNumber =
    inner instanceof NbtNumber || typeof inner === 'bigint' || inner === ((asNumber(inner as Tag) ?? 0) | 0)
  return isNumber ? (inner as Tag) : readText(inner, sender, depth + 1)
}

function readColor(color: unknown): string | undefined {
  if (typeof color !== 'string' || COLORS.has(color)) return typeof color === 'string' ? color : undefined
  const digits = /^#([0-9a-f]{1,8})$/i.exec(color)?.[1]
  return digits && `#${digits.padStart(6, '0').slice(-6).toUpperCase()}`
}

function readShadow(shadow: Tag): number | undefined {
  const [red, green, blue, alpha] = asTags(shadow)?.map((channel) => asNumber(channel) ?? 0) ?? []
  const packed = alpha === undefined ? asNumber(shadow) : packColor(red, green, blue, alpha)
  return packed === undefined ? undefined : packed | 0
}

function readStyle(source: Compound, text: Compound, sender: End): void {
  const set = (key: string, value: Tag | undefined): void => void (value !== undefined && (text[key] = value))
  set('color', readColor(source.color))
  if (source.shadow_color !== undefined && !before(sender, '1.21.4'))
    set('shadow_color', readShadow(source.shadow_color))
  for (const format of FORMATS) set(format, asBoolean(source[format]))
  set('insertion', asShortString(source.insertion))
  set('font', asIdentifier(source.font))
  // Each client ignores the other spelling.
  const old = before(sender, '1.21.5')
  const click = asMembers(old ? source.clickEvent : source.click_event)
  const hover = asMembers(old ? source.hoverEvent : source.hover_event)
  if (click) set('click_event', readClick(click, sender))
  if (hover) set('hover_event', readHover(hover, sender))
}

/** Without the members that are undefined. */
export function defined(compound: Compound): Compound {
  const result: Compound = {}
  for (const key in compound) if (compound[key] !== undefined) result[key] = compound[key]
  return result
}
