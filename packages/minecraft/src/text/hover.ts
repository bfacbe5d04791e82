/** Hover events, in their three spellings: SNBT under `value`, then `contents`, and from 1.21.5 inline. */
import { before, NEWEST, recognize, spell, type End } from '../items/end'
import { uuid } from '../items/form'
import type { Item } from '../items/item'
import { asMembers, asSafeTag, asShortString } from '../items/lenient'
import { readItem, writeItem } from '../items/saved'
import { nbtStringSize } from '../nbt/modified-utf8'
import type { Compound, Tag } from '../nbt/tag'
import { readAchievement, readOldEntityType, writeOldHover } from './old-hover'
import { parseOldSnbt } from './old-snbt'
import { defined, readJsonText, readText } from './read'
import { readLegacyText } from './section-signs'
import { MAX_SNBT_DEPTH, parseSnbt, printSnbt } from './snbt'
import { plainText, type Text } from './text'
import { writeText } from './write'

/** Nothing in a tooltip can be hovered over, so such events are left out. That also bounds the nesting. */
let readingTooltip = false

export function readHover(event: Compound, sender: End): Compound | undefined {
  if (readingTooltip) return undefined
  readingTooltip = true
  try {
    return readTooltip(event, sender)
  } finally {
    readingTooltip = false
  }
}

function readTooltip(event: Compound, sender: End): Compound | undefined {
  const { action, contents, value } = event
  const inline = !before(sender, '1.21.5')
  if (action === 'show_text') {
    const text = contents ?? value
    return text == null ? undefined : { action, value: readText(text, sender) }
  }
  if (action === 'show_achievement' && before(sender, '1.12')) return readAchievement(plainText(value), sender)
  const parse = before(sender, '1.12') ? parseOldSnbt : parseSnbt
  const snbt = inline || contents != null ? undefined : asMembers(parse(plainText(value)))
  const body = inline ? event : (snbt ?? (typeof contents === 'string' ? { id: contents } : asMembers(contents)))
  if (body && action === 'show_item') {
    const item = readShownItem(body, sender)
    return item && { action, ...writeItem(item, NEWEST) }
  }
  if (!body || action !== 'show_entity') return undefined
  const type = before(sender, '1.13')
    ? readOldEntityType(body.type, sender)
    : recognize(sender, 'entity_type', inline ? body.id : body.type)
  const id = uuid.read(inline ? body.uuid : body.id, sender)
  if (!type || !id) return undefined
  const source = snbt && asShortString(body.name)
  const readSource = (words: string): Text =>
    before(sender, '1.13') ? readLegacyText(words) : readJsonText(words, sender)
  const name = source ? readSource(source) : body.name == null ? undefined : readText(body.name, sender)
  return defined({ action, id: spell(NEWEST, 'entity_type', type), uuid: uuid.write(id, sender), name })
}

function readShownItem({ id, count, Count, Damage, tag, components }: Compound, sender: End): Item | undefined {
  const data = before(sender, '1.20.5') ? (typeof tag === 'string' ? parseSnbt(tag) : tag) : components
  const safe = asSafeTag(data, MAX_SNBT_DEPTH)
  const size = count ?? Count ?? 1
  return readItem({ id, count: size, Count: size, Damage, tag: safe, components: safe }, sender)
}

export function writeHover(event: Compound, receiver: End): Compound | undefined {
  if (before(receiver, '1.16')) return writeOldHover(event, receiver)
  const { action } = event
  const inline = !before(receiver, '1.21.5')
  const showText = (text: Tag | undefined): Compound | undefined =>
    text === undefined
      ? undefined
      : { action: 'show_text', [inline ? 'value' : 'contents']: writeText(text as Text, receiver) }

  if (action === 'show_item') {
    const item = readItem(event, NEWEST)
    const saved = item && writeItem(item, receiver)
    if (!saved) return showText(item?.components.custom_name ?? item?.type)
    if (inline) return { action, ...saved }
    if (!before(receiver, '1.20.5')) return { action, contents: saved }
    const tag = saved.tag && printSnbt(saved.tag)
    const fits = typeof tag === 'string' && nbtStringSize(tag) <= 0xffff
    return { action, contents: { id: saved.id, count: item.count, tag: fits ? tag : undefined } }
  }
  if (action !== 'show_entity') return showText(event.value)
  const known = receiver.resolve('entity_type', recognize(NEWEST, 'entity_type', event.id) ?? '')
  if (!known) return showText(event.name)
  const type = spell(receiver, 'entity_type', known)
  const name = event.name === undefined ? undefined : writeText(event.name as Text, receiver)
  if (inline) return { action, id: type, uuid: event.uuid, name }
  return { action, contents: { type, id: uuid.read(event.uuid, receiver), name } }
}
