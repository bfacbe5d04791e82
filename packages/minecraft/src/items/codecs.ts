/** Carries an item's type and count between the forms of stack. Components are not converted yet. */
import type { ValueCodec } from '../values/value-codec'
import type { Item } from './item'

interface Flat {
  type: string
  count: number
}

const flat: ValueCodec<Flat | undefined, Item | undefined> = {
  decode: (wire) => wire && { type: wire.type, count: wire.count, components: {} },
  encode: (item) => item && { ...item, added: [], removed: [] },
}

const stack: ValueCodec<{ count: number; body?: { type: string } }, Item | undefined> = {
  decode: ({ count, body }) => body && { type: body.type, count, components: {} },
  encode: (item, leg) => ({ count: item?.count ?? 0, body: flat.encode(item, leg) }),
}

export const itemCodecs = {
  hashedItem: flat,
  item: stack,
  itemCost: flat,
  itemTemplate: flat,
  nbtItem: flat,
  optionalItemCost: flat,
  requiredItem: stack,
}
