import { isDeepStrictEqual } from 'node:util'
import type { Item } from '@viahost/minecraft'
import type { Slot } from '../shared/inventory'

/** A plain click, and what it finds in its slot. */
export interface Move {
  slot: number
  item: Slot
}

/** A merchant's window starts with two slots for the payment and one for the goods. */
const FIRST_INVENTORY_SLOT = 3

const stacksWith = (item: Slot, other: Item): item is Item =>
  item?.type === other.type && isDeepStrictEqual(item.components, other.components)

/** The clicks that put `prices` into a merchant's window, as far as the player has them. They leave the cursor empty. */
export function movesToPay(prices: readonly Slot[], contents: readonly Slot[]): Move[] {
  const moves: Move[] = []
  const paid = contents.slice(0, prices.length)
  const inventory = contents.map((item, slot) => ({ slot, item })).slice(FIRST_INVENTORY_SLOT)

  prices.forEach((price, slot) => {
    const item = paid[slot]
    const free = inventory.find((each) => !each.item)
    if (!item || (price && stacksWith(item, price)) || !free) return
    moves.push({ slot, item }, { ...free })
    free.item = item
    paid[slot] = undefined
  })

  prices.forEach((price, slot) => {
    if (!price) return
    for (const source of inventory) {
      const there = paid[slot]
      if (there && (!stacksWith(there, price) || there.count >= price.count)) return
      if (!stacksWith(source.item, price)) continue
      moves.push({ ...source }, { slot, item: there })
      // What does not fit goes back.
      if (there) moves.push({ slot: source.slot, item: undefined })
      paid[slot] = { ...source.item, count: source.item.count + (there?.count ?? 0) }
      source.item = undefined
    }
  })
  return moves
}
