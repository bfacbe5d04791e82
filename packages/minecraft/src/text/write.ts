/** Spells canonical text for one version. */
import { before, type End } from '../items/end'
import { asMembers } from '../items/lenient'
import { NbtNumber, type Compound, type Tag } from '../nbt/tag'
import { writeClick } from './click'
import { namedColor } from './colors'
import { writeHover } from './hover'
import { writeKey } from './keys'
import { plainText, type Text } from './text'

/** Selectors that are sure to parse. Clients parse them from 1.21.2 on, though they only show their source. */
const SIMPLE_SELECTOR = /^(@[aeprs]|\w{1,16})$/

export function writeText(text: Text, receiver: End): Text {
  if (typeof text === 'string') return text
  const write = (part: Tag): Tag => (asMembers(part) ? writeText(part as Text, receiver) : part)
  const { click_event: click, hover_event: hover, ...written } = withKnownContent(text, receiver)
  if (written.translate !== undefined)
    written.translate = writeKey(written.translate as string, written.fallback as string | undefined, receiver)
  if (written.fallback !== undefined && before(receiver, '1.19.4')) written.fallback = undefined
  if (before(receiver, '1.16')) {
    written.color &&= namedColor(written.color as string)
    written.font = undefined
  }
  if (written.with) written.with = (written.with as Tag[]).map(write)
  if (written.extra)
    written.extra = (written.extra as Tag[]).length > 0 ? (written.extra as Tag[]).map(write) : undefined
  if (written.separator) written.separator = write(written.separator)
  if (written.fallback) written.fallback = write(written.fallback)
  if (written.shadow_color !== undefined && before(receiver, '1.21.4')) written.shadow_color = undefined
  const old = before(receiver, '1.21.5')
  if (click) written[old ? 'clickEvent' : 'click_event'] = writeClick(click as Compound, receiver)
  if (hover) written[old ? 'hoverEvent' : 'hover_event'] = writeHover(hover as Compound, receiver)
  return written
}

/** Content that the receiver cannot take becomes the words that stand for it. */
function withKnownContent(text: Compound, receiver: End): Compound {
  if ((text.sprite ?? text.player) !== undefined && before(receiver, '1.21.9')) {
    const { sprite, atlas, player, hat, fallback, ...style } = text
    return { ...style, text: plainText(fallback) }
  }
  if (text.keybind !== undefined && before(receiver, '1.12')) {
    // The name of what the key does.
    const { keybind, ...style } = text
    return { ...style, translate: keybind }
  }
  const parsesSources = receiver.end === 'client' && !before(receiver, '1.21.2')
  if (parsesSources && text.selector !== undefined && !SIMPLE_SELECTOR.test(text.selector as string)) {
    const { selector, separator, ...style } = text
    return { ...style, text: selector }
  }
  if (text.nbt === undefined || !(parsesSources || before(receiver, text.storage ? '1.15' : '1.14'))) return text
  // Only a server can resolve it, and a client shows nothing.
  const { nbt, block, entity, storage, interpret, separator, ...style } = text
  return { ...style, text: '' }
}

function jsonValue(_: string, value: unknown): unknown {
  if (value instanceof NbtNumber) return value.type === 'float' ? +value.value.toPrecision(7) : value.value
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  return ArrayBuffer.isView(value) ? [...(value as Int32Array)] : value
}

/** Text whose JSON has more than `maxLength` characters keeps only as many of its words as fit. */
export function writeJsonText(text: Text, receiver: End, maxLength: number): string {
  const json = JSON.stringify(typeof text === 'string' ? { text } : writeText(text, receiver), jsonValue)
  if (json.length <= maxLength) return json
  for (let words = plainText(text).slice(0, maxLength); ; words = words.slice(0, words.length * 0.9)) {
    const plain = JSON.stringify({ text: words })
    if (plain.length <= maxLength) return plain
  }
}
