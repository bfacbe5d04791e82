/** The forms that a stack takes on the wire. */
import type { Leg } from '../leg'
import type { Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'
import { before, tagName } from './end'
import { MAX_STACK_SIZE, NO_COMPONENTS, type Item, type Patch } from './item'
import { asMembers, isEmpty } from './lenient'
import { hashComponent, ItemMemory, MARK } from './memory'
import { numberedType, type NumberedData } from './numbered'
import { dataFor, fitted, itemFrom, knownTo, originOf } from './stack'

type ItemCodec<Wire> = ValueCodec<Wire, Item | undefined>

export interface Body<Added = { type: string; data: unknown }> {
  type: string
  added: readonly Added[]
  removed?: readonly string[]
}
type Counted<Added = Body['added'][number]> = Body<Added> & { count: number }

const NONE: readonly never[] = []
const MAX_BYTE_COUNT = 127
/** For the places where an empty stack would end the connection. It has no model, where clients allow that. */
const INVISIBLE: Item = { type: 'structure_void', count: 1, components: { item_model: 'minecraft:air' } }

function received(type: string, count: number, data: Patch | undefined, leg: Leg): Item | undefined {
  if (!data || leg.end !== 'client' || count <= 0) return itemFrom(type, count, data, leg)
  return leg.storage(ItemMemory).recall(type, count, data, leg) ?? itemFrom(type, count, unmarked(data, leg), leg)
}

function unmarked(data: Patch, leg: Leg): Patch | undefined {
  const isLegacy = before(leg, '1.20.5')
  const isNumbered = before(leg, '1.13')
  const { [MARK]: mark, ...custom } = asMembers(isNumbered ? data.tag : isLegacy ? data : data.custom_data) ?? {}
  if (mark === undefined) return data
  if (isNumbered) return { ...data, tag: isEmpty(custom) ? undefined : custom }
  const { custom_data, ...others } = data
  const rest = isLegacy ? custom : isEmpty(custom) ? others : { ...others, custom_data: custom }
  return isEmpty(rest) ? undefined : rest
}

/** Null where the stack is empty, or the receiver has nothing like it. */
function typeFor(item: Item | undefined, leg: Leg): string | null {
  const type = item && item.count > 0 ? leg.resolve('item', item.type) : null
  return type === 'air' ? null : type
}

function sent(item: Item, type: string, leg: Leg, canReturn: boolean): Patch | undefined {
  const isPlain =
    type === item.type && (item.components === NO_COMPONENTS || (isEmpty(item.components) && !originOf(item)))
  if (isPlain || !canReturn || leg.end !== 'client' || originOf(item)?.version === leg.version)
    return dataFor(item, type, leg)
  return leg.storage(ItemMemory).remember(item, type, leg)
}

function countFor(item: Item, leg: Leg): number {
  return originOf(item)?.version === leg.version ? item.count : Math.min(item.count, MAX_STACK_SIZE)
}

function readBody({ type, added, removed = NONE }: Body, count: number, leg: Leg): Item | undefined {
  if (added.length + removed.length === 0) return itemFrom(type, count, undefined, leg)
  const data: Patch = {}
  for (const component of added) data[component.type] = component.data
  for (const name of removed) data[name] = null
  return received(type, count, data, leg)
}

function writeBody(item: Item | undefined, leg: Leg, canReturn: boolean): Counted | undefined {
  const type = typeFor(item, leg)
  if (!item || !type) return undefined
  const count = item.count > MAX_STACK_SIZE ? countFor(item, leg) : item.count
  const data = sent(item, type, leg, canReturn)
  if (!data) return { type, count, added: NONE, removed: NONE }
  const names = Object.keys(data)
  const added = names.filter((name) => data[name] !== null).map((name) => ({ type: name, data: data[name] }))
  return { type, count, added, removed: names.filter((name) => data[name] === null) }
}

const writeRequired = (item: Item | undefined, leg: Leg): Counted =>
  writeBody(item, leg, true) ?? (writeBody(INVISIBLE, leg, false) as Counted)

const nbtStack = (canReturn: boolean): ItemCodec<{ type: string; count: number; tag?: Tag } | undefined> => ({
  decode: (wire, leg) => wire && received(wire.type, wire.count, asMembers(wire.tag), leg),
  encode(item, leg) {
    const type = typeFor(item, leg)
    if (!item || !type) return undefined
    return { type, count: Math.min(item.count, MAX_BYTE_COUNT), tag: sent(item, type, leg, canReturn) as Tag }
  },
})

/** The id is -1 for an empty slot. */
export interface ShortId<Body> {
  id: number
  body?: Body
}

const NO_ITEM = { id: -1 }

function shortIdStack(canReturn: boolean): ItemCodec<ShortId<{ count: number; tag?: Tag }>> {
  const named = nbtStack(canReturn)
  return {
    decode: ({ id, body }, leg) => body && named.decode({ ...body, type: leg.nameOf('item', id) }, leg),
    encode(item, leg) {
      const body = named.encode(item, leg)
      return body ? { id: leg.idOf('item', body.type), body } : NO_ITEM
    },
  }
}

const numberedStack = (canReturn: boolean): ItemCodec<ShortId<{ count: number; damage: number; tag?: Tag }>> => ({
  decode({ id, body }, leg) {
    if (!body) return undefined
    const data = { id, damage: body.damage, tag: asMembers(body.tag) }
    const type = numberedType(data, leg)
    // Until 1.11 a stack of none was drawn like any other, and plugins' menus count with it.
    const count = before(leg, '1.11') ? Math.max(body.count, 1) : body.count
    return type === undefined ? undefined : received(type, count, data, leg)
  },
  encode(item, leg) {
    const type = typeFor(item, leg)
    if (!item || !type) return NO_ITEM
    const { id, damage, tag } = sent(item, type, leg, canReturn) as NumberedData
    return { id, body: { count: Math.min(item.count, MAX_BYTE_COUNT), damage, tag } }
  },
})

const stack = (
  write: (item: Item | undefined, leg: Leg) => Counted | undefined,
): ItemCodec<{ count: number; body?: Body }> => ({
  decode: ({ count, body }, leg) => body && readBody(body, count, leg),
  encode(item, leg) {
    const body = write(item, leg)
    return { count: body?.count ?? 0, body }
  },
})

const counted = <Wire extends Counted | undefined>(
  encode: (item: Item | undefined, leg: Leg) => Wire,
): ItemCodec<Wire> => ({
  decode: (wire, leg) => wire && readBody(wire, wire.count, leg),
  encode,
})

/** For an item from a click: the hashes that we could not reproduce, and null for a removed component. */
const unexplained = new WeakMap<Item, Patch>()
/** No server has this, so it answers a click that names it by sending the slot again. */
const UNKNOWN = { custom_data: { [MARK]: 'unknown' } }

const hashedItem: ItemCodec<Counted<{ type: string; hash: number }> | undefined> = {
  decode(wire, leg) {
    if (!wire || wire.count <= 0 || wire.type === 'air') return undefined
    const { type, count, added, removed = NONE } = wire
    if (added.length + removed.length === 0) return itemFrom(type, count, undefined, leg)
    const quoted: Patch = {}
    for (const component of added) quoted[component.type] = component.hash
    for (const name of removed) quoted[name] = null
    const [item, ours] = leg.storage(ItemMemory).recallByHashes(type, count, quoted, leg) ?? [
      { type, count, components: UNKNOWN },
    ]
    const others = Object.entries(quoted).filter(([name, hash]) => ours?.get(name) !== hash)
    unexplained.set(item, Object.fromEntries(others))
    return item
  },
  encode(item, leg) {
    const type = typeFor(item, leg)
    if (!item || !type) return undefined
    const quoted = unexplained.get(item) ?? {}
    const isUnknown = item.components === UNKNOWN
    const types = leg.registry('data_component_type')
    const patch = isUnknown
      ? quoted
      : knownTo(leg, originOf(item)?.version === leg.version ? item.components : fitted(item.components, leg))
    const names = Object.keys(patch).filter((name) => types.has(name))
    const hashOf = (name: string): number =>
      (quoted[name] as number | null) ?? hashComponent(name, patch[name], leg) ?? 0
    const added = names.filter((name) => patch[name] !== null).map((name) => ({ type: name, hash: hashOf(name) }))
    return { type, count: item.count, added, removed: names.filter((name) => patch[name] === null) }
  },
}

/** A `shown` item is only looked at, so it is not remembered. */
export const itemCodecs = {
  hashedItem,
  item: stack((item, leg) => writeBody(item, leg, true)),
  itemCost: counted((item, leg) => writeBody(item, leg, false) ?? { type: 'air', count: 1, added: NONE }),
  itemTemplate: counted(writeRequired),
  nbtItem: nbtStack(true),
  numberedItem: numberedStack(true),
  optionalItemCost: counted((item, leg) => writeBody(item, leg, false)),
  requiredItem: stack(writeRequired),
  shortIdItem: shortIdStack(true),
  shownItem: stack((item, leg) => writeBody(item, leg, false)),
  shownNbtItem: nbtStack(false),
  shownNumberedItem: numberedStack(false),
  shownShortIdItem: shortIdStack(false),
  tagName,
}
