import { gameData } from '../game/game-data'
import type { Packet, Params } from '../schema/codec'
import { EMPTY_STACK } from '../scripted/contents'
import { joined as join, type Bridge } from './bridge'

export const EMPTY = EMPTY_STACK

const bridges: Bridge[] = []
afterEach(() => Promise.all(bridges.splice(0).map(({ manager }) => manager.destroy())))

/** A bridge that ends with its test, and its steps' timers with it. */
export async function joined(...args: Parameters<typeof join>): Promise<Bridge> {
  const ends = await join(...args)
  bridges.push(ends)
  return ends
}

/** A stack in the form of any version, named as that version names it. */
export function stackOf(version: string, name: string, itemCount = 1, more: Params = {}): Params {
  const itemId = gameData(version).idOf('item', name)
  const patch = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] }
  return { present: true, itemId, blockId: itemId, itemCount, itemDamage: 0, ...patch, ...more }
}

/** As `3 stone`, or null for an empty slot. */
export function described(version: string, { blockId, itemId = blockId, itemCount }: Params = {}): string | null {
  return itemId > 0 && itemCount > 0 ? `${itemCount} ${gameData(version).items[itemId].name}` : null
}

export const only = (packets: Packet[], name: string): Params[] =>
  packets.filter((packet) => packet.name === name).map(({ params }) => params)

export function fill(ends: Bridge, windowId: number, size: number, stacks: Record<number, Params> = {}): Packet[] {
  const items = Array.from({ length: size }, (_, slot) => stacks[slot] ?? EMPTY)
  return ends.down('window_items', { windowId, stateId: 0, items, carriedItem: EMPTY })
}

export function open(ends: Bridge, inventoryType: string | number, slotCount = 0, more: Params = {}): Packet[] {
  return ends.down('open_window', { windowId: 1, inventoryType, windowTitle: '"Title"', slotCount, ...more })
}

/** In the form of any version. `changes` are what a client from 1.17 on foresees, with null for an empty slot. */
export function click(ends: Bridge, fields: Params, changes: Record<number, Params | null> = {}): Params[] {
  const empty = ends.client.version.protocol >= gameData('1.21.5').protocol ? undefined : EMPTY
  const changedSlots = Object.entries(changes).map(([slot, item]) => ({ location: Number(slot), item: item ?? empty }))
  const usual = { windowId: 1, stateId: 0, mouseButton: 0, mode: 0, action: 1, item: EMPTY, cursorItem: empty }
  return only(ends.up('window_click', { ...usual, changedSlots, ...fields }), 'window_click')
}
