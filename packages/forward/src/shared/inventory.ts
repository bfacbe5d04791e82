import type { Item, Leg } from '@viahost/minecraft'

export type Slot = Item | undefined

/** Slots as the player's own window numbers them. */
export const InventorySlot = { head: 5, legs: 7, feet: 8, main: 9, hotbar: 36, offHand: 45 } as const

export const OWN_WINDOW = 0
/** Stands for the inventory itself, numbered hotbar first, then main, armour from the feet up, and the off hand. */
export const INVENTORY = -2
export const OFF_HAND_INDEX = 40
export const SHOWN_SLOTS = 36

/** Follows what the player carries, through the packets of both sides. */
export class Inventory {
  readonly slots: Slot[] = []
  selected = 0
  /** The open window, the slot at which it shows the inventory, and what is in the slots before that. */
  private window: { id: number; start: number; slots: Slot[] } | null = null

  get held(): Slot {
    return this.slots[InventorySlot.hotbar + this.selected]
  }

  select(hotbarSlot: number): void {
    if (hotbarSlot >= 0 && hotbarSlot < 9) this.selected = hotbarSlot
  }

  fill(windowId: number, items: readonly Slot[], server: Leg): void {
    // Only a crafter has a slot behind the inventory.
    const start = items.length - SHOWN_SLOTS - (server.window?.menu === 'crafter_3x3' ? 1 : 0)
    if (windowId !== OWN_WINDOW) this.window = start < 0 ? null : { id: windowId, start, slots: [] }
    items.forEach((item, slot) => this.set(windowId, slot, item))
  }

  set(windowId: number, slot: number, item: Slot): void {
    const own = this.ownSlot(windowId, slot)
    if (own >= 0 && own <= InventorySlot.offHand) this.slots[own] = item
    else if (windowId === this.window?.id && slot >= 0 && slot < this.window.start) this.window.slots[slot] = item
  }

  get(windowId: number, slot: number): Slot {
    const own = this.ownSlot(windowId, slot)
    return own < 0 && windowId === this.window?.id ? this.window.slots[slot] : this.slots[own]
  }

  setByIndex(index: number, item: Slot): void {
    this.set(INVENTORY, index, item)
  }

  private ownSlot(windowId: number, slot: number): number {
    if (windowId === OWN_WINDOW || slot < 0) return slot
    if (windowId === INVENTORY) {
      if (slot < SHOWN_SLOTS) return slot < 9 ? InventorySlot.hotbar + slot : slot
      return slot < SHOWN_SLOTS + 4 ? InventorySlot.feet - (slot - SHOWN_SLOTS) : InventorySlot.offHand
    }
    const offset = windowId === this.window?.id ? slot - this.window.start : -1
    return offset >= 0 && offset < SHOWN_SLOTS ? InventorySlot.main + offset : -1
  }
}

type Watcher<Context, Packet> = (packet: Packet, context: Context) => void

/** The packets as all versions from 1.20 to 1.21.4 have them. */
export interface InventoryWatchers<Down, Up> {
  clientbound: {
    window_items: Watcher<Down, { windowId: number; items: Slot[] }>
    set_slot: Watcher<Down, { windowId: number; slot: number; item?: Item }>
    held_item_slot: Watcher<Down, { slot: number }>
  }
  serverbound: {
    window_click: Watcher<Up, { windowId: number; changedSlots: { location: number; item?: Item }[] }>
    set_creative_slot: Watcher<Up, { slot: number; item?: Item }>
    held_item_slot: Watcher<Up, { slotId: number }>
  }
}

interface Tracking {
  readonly state: { readonly inventory: Inventory }
  readonly server: Leg
}

/** Keeps a step's inventory current, and then tells it so. */
export function inventoryWatchers<Down extends Tracking, Up extends Tracking>(
  changedByServer?: (context: Down) => void,
  changedByClient?: (context: Up) => void,
): InventoryWatchers<Down, Up> {
  return {
    clientbound: {
      window_items({ windowId, items }, context) {
        context.state.inventory.fill(windowId, items, context.server)
        changedByServer?.(context)
      },
      set_slot({ windowId, slot, item }, context) {
        context.state.inventory.set(windowId, slot, item)
        changedByServer?.(context)
      },
      held_item_slot({ slot }, context) {
        context.state.inventory.select(slot)
        changedByServer?.(context)
      },
    },
    serverbound: {
      // The server does not echo what the client predicted rightly.
      window_click({ windowId, changedSlots }, context) {
        for (const { location, item } of changedSlots) context.state.inventory.set(windowId, location, item)
        changedByClient?.(context)
      },
      set_creative_slot({ slot, item }, context) {
        context.state.inventory.set(OWN_WINDOW, slot, item)
        changedByClient?.(context)
      },
      held_item_slot({ slotId }, context) {
        context.state.inventory.select(slotId)
        changedByClient?.(context)
      },
    },
  }
}
