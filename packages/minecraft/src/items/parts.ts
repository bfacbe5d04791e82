/** Saved forms that components, items of NBT and block entities share. */
import { createHash } from 'node:crypto'
import { asNumber, byte, type Compound, type Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import { readJsonText, readText } from '../text/read'
import { plainText, SAFE_STRING_LENGTH, type Text } from '../text/text'
import { writeJsonText, writeText } from '../text/write'
import { nbtStringSize } from '../nbt/modified-utf8'
import { before, type End } from './end'
import { at, bool, changedIn, defaulted, depending, entry, float, form, holder, identifier, int, list } from './form'
import { only, optional, ordinal, orShort, record, savedAs, since, string, unsaved, unsignedByte, uuid } from './form'
import type { Form, Member } from './form'
import type { Item, Patch } from './item'
import { asMembers, asTags } from './lenient'
import { readItem, writeItem } from './saved'

/** Vanilla's bound on lore lines, container slots and firework explosions. */
export const MAX_LIST_LENGTH = 256

/** Whether every version spells it the same, and gives it back the same. */
function isSimple(text: Tag): boolean {
  const members = asMembers(text)
  if (!members) return true
  const { text: words, click_event, hover_event, shadow_color, extra } = members
  return (
    words !== undefined && !(click_event ?? hover_event ?? shadow_color) && (asTags(extra)?.every(isSimple) ?? true)
  )
}

export const text = form<Text>(
  (tag, sender) => readText(tag, sender),
  (value, receiver) => writeText(value, receiver),
  (value, receiver) => (isSimple(value) ? value : readText(writeText(value, receiver), receiver)),
)

const jsonText = form<Text>(
  (tag, sender) => (typeof tag === 'string' ? readJsonText(tag, sender) : undefined),
  (value, receiver) => {
    const json = writeJsonText(value, receiver, 0xffff)
    return nbtStringSize(json) <= 0xffff ? json : writeJsonText(value, receiver, SAFE_STRING_LENGTH)
  },
  text.fit,
)

/** Names, lore, pages and signs were saved as JSON in a string. */
export const savedText = changedIn('1.21.5', jsonText, text)

export const stack = form<Item>(
  (tag, sender) => readItem(tag, sender),
  (item, receiver) => writeItem(item, receiver),
  (item, receiver) => (receiver.resolve('item', item.type) ? item : undefined),
)

/** Stacks by slot number, with holes. */
export function slots(numbered: Form<Patch>): Form<(Item | undefined)[]> {
  const filled = list(numbered)
  return form(
    (tag, sender) => {
      const entries = filled.read(tag, sender)
      const items: (Item | undefined)[] = []
      for (const { slot, item } of entries ?? []) items[slot as number] = item as Item
      return entries && Array.from(items)
    },
    (items, receiver) =>
      filled.write(
        items.flatMap((item, slot) => (item ? { slot, item } : [])),
        receiver,
      ),
    (items, receiver) => {
      const known = items.slice(0, MAX_LIST_LENGTH).map((item) => item && stack.fit(item, receiver))
      return known.slice(0, known.findLastIndex(Boolean) + 1)
    },
  )
}

/** The `Items` of a block entity. */
export const blockItems = slots(
  form<Patch>(
    (tag, sender) => {
      const item = stack.read(tag, sender)
      return item && { slot: (asNumber(asMembers(tag)?.Slot) ?? 0) & 255, item }
    },
    ({ slot, item }, receiver) => {
      const saved = writeItem(item as Item, receiver)
      return saved && { Slot: byte(slot as number), ...saved }
    },
  ),
)

export const DYES =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'
export const dye = ordinal(DYES)

const soundEvent = holder(
  'sound_event',
  record({ soundName: at('sound_id', identifier), fixedRange: at('range', optional(float)) }),
)
/** A sound that the receiver lacks goes by name, which a resource pack may know. */
export const sound: Form<string | Patch> = {
  ...soundEvent,
  fit: (value, receiver) =>
    soundEvent.fit(value, receiver) ?? (typeof value === 'string' ? { soundName: fullName(value) } : undefined),
}

/** An effect's id was a number until 1.20.2. */
export const effectId = changedIn(
  '1.20.2',
  {
    ...savedAs<string, number>(
      int(),
      (id, sender) => sender.findRegistry('mob_effect')?.names[id] || undefined,
      (name, receiver) => receiver.findRegistry('mob_effect')?.idOf(name),
    ),
    fit: entry('mob_effect').fit,
  },
  entry('mob_effect'),
)

/** Until 1.20.2 the keys were the names with a capital. */
function effectForm(keyed: (name: string, member: Member) => Member, withId: boolean): Form<Patch> {
  const members: Record<string, Member> = {
    ...(withId && { id: effectId }),
    amplifier: optional(unsignedByte, 0),
    duration: optional(int(), 0),
    ambient: optional(bool, false),
    showParticles: optional(bool, true),
    showIcon: optional(bool),
    hiddenEffect: optional(depending(() => hiddenEffect)),
  }
  const saved = record(Object.fromEntries(Object.entries(members).map(([name, member]) => [name, keyed(name, member)])))
  return {
    ...saved,
    read(tag, sender) {
      const effect = saved.read(tag, sender)
      return effect && { ...effect, showIcon: effect.showIcon ?? effect.showParticles }
    },
  }
}

const versionedEffect = (withId: boolean): Form<Patch> =>
  changedIn(
    '1.20.2',
    effectForm((name, member) => at(name[0].toUpperCase() + name.slice(1), member), withId),
    effectForm((_, member) => member, withId),
  )
const hiddenEffect = versionedEffect(false)
export const effect = versionedEffect(true)

export const stewEffects = changedIn(
  '1.20.2',
  list(record({ id: at('EffectId', effectId), duration: at('EffectDuration', defaulted(int(), 160)) })),
  list(record({ id: effectId, duration: optional(int(), 160) })),
)

export const playerName = only(string(), (name) => /^[!-~]{0,16}$/.test(name))
const MAX_PROFILE_PROPERTIES = 16
const properties = list(
  record({ name: string(64), value: string(), signature: optional(string(1024)) }),
  MAX_PROFILE_PROPERTIES,
)

/** Properties may also be saved as lists by name. */
export function flatProperties(tag: Tag | undefined, entryOf: (saved: Tag) => Compound): Tag | undefined {
  const byName = asMembers(tag)
  if (!byName) return tag
  return Object.entries(byName).flatMap(([name, saved]) =>
    (asTags(saved) ?? []).map((each) => ({ name, ...entryOf(each) })),
  )
}

const savedProfile = record({
  complete: since('1.21.9', unsaved(false)),
  name: optional(playerName),
  id: optional(uuid),
  properties: optional(
    orShort(properties, (tag) => flatProperties(tag, (value) => ({ value }))),
    [],
  ),
  texture: since('1.21.9', optional(identifier)),
  cape: since('1.21.9', optional(identifier)),
  elytra: since('1.21.9', optional(identifier)),
  slim: since('1.21.9', at('model', optional(savedAs<boolean, number>(ordinal('wide slim'), Boolean, Number)))),
})

export const profile: Form<Patch> = {
  ...orShort(savedProfile, (tag) => (typeof tag === 'string' ? { name: tag } : tag)),
  fit(value, receiver) {
    const fitted = savedProfile.fit(value, receiver)
    return fitted && { ...fitted, complete: fitted.complete && fitted.name !== undefined && fitted.id !== undefined }
  },
}

export const bannerLayers = list(
  record({ pattern: holder('banner_pattern', record({ assetId: identifier, translationKey: string() })), color: dye }),
)

/** A side whose sherd the receiver lacks is plain. */
const sherd = entry('item')
export const sherds = list({ ...sherd, fit: (name, receiver) => sherd.fit(name, receiver) ?? 'brick' }, 4)

export const position = form<Patch>(
  (tag) => {
    const { X, Y, Z } = asMembers(tag) ?? {}
    const [x, y, z] = (asTags(tag) ?? [X, Y, Z]).map(asNumber)
    return x === undefined || y === undefined || z === undefined ? undefined : { x: x | 0, y: y | 0, z: z | 0 }
  },
  (value, receiver) => {
    const { x, y, z } = value as Record<string, number>
    return before(receiver, '1.20.5') ? { X: x, Y: y, Z: z } : Int32Array.of(x, y, z)
  },
)

/** The name that opens a lock. Other conditions are for the server alone, in a format that keeps changing. */
export const lockName = changedIn(
  '1.21.2',
  only(string(), Boolean),
  form<string>(
    (tag, sender) => {
      const { custom_name, 'minecraft:custom_name': name = custom_name } = asMembers(asMembers(tag)?.components) ?? {}
      return name === undefined ? undefined : plainText(savedText.read(name, sender)).slice(0, SAFE_STRING_LENGTH)
    },
    (name, receiver: End) => ({ components: { 'minecraft:custom_name': savedText.write(name, receiver) } }),
  ),
)

/** A weapon's own modifiers, which its tooltip shows as totals. */
const BASE_MODIFIERS = [
  ['cb3f55d3-645c-4f38-a497-9c13a33db5cf', 'base_attack_damage'],
  ['fa233e1c-4180-4865-b01b-bcce9785aca3', 'base_attack_speed'],
]

/** The name that 1.21 gives a modifier's UUID. */
export function modifierId(id: string): string {
  return fullName(BASE_MODIFIERS.find(([known]) => known === id)?.[1] ?? id)
}

export function modifierUuid(id: string, end: End): string {
  const name = shortName(id)
  const known = BASE_MODIFIERS.find(([, base]) => base === name)?.[0] ?? uuid.read(name, end)
  return (
    known ??
    createHash('md5')
      .update(id)
      .digest('hex')
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  )
}
