import { ProtocolVersion, step } from '@viahost/minecraft'
import { Inventory, InventorySlot, inventoryWatchers, OWN_WINDOW } from '../shared/inventory'

const { v1_19_3, v1_19_4 } = ProtocolVersion

/** By slot, from the head down. */
const WORN = [/_helmet$/, /_chestplate$|^elytra$/, /_leggings$/, /_boots$/]
const MAIN_HAND = 0

const watchers = inventoryWatchers()

/** A client now swaps the armour in its hand for what it wears. An older server does nothing, and says nothing. */
export const armorSwapping = step(v1_19_3, v1_19_4, {
  state: () => ({ inventory: new Inventory(), stateId: 0 }),
  watch: {
    clientbound: {
      ...watchers.clientbound,
      window_items(packet, context) {
        watchers.clientbound.window_items(packet, context)
        if (packet.windowId === OWN_WINDOW) context.state.stateId = packet.stateId
      },
      set_slot(packet, context) {
        watchers.clientbound.set_slot(packet, context)
        if (packet.windowId === OWN_WINDOW) context.state.stateId = packet.stateId
      },
    },
    serverbound: {
      ...watchers.serverbound,
      use_item({ hand }, { state: { inventory, stateId }, reply }) {
        const held = hand === MAIN_HAND ? InventorySlot.hotbar + inventory.selected : InventorySlot.offHand
        const part = WORN.findIndex((types) => types.test(inventory.slots[held]?.type ?? ''))
        if (part < 0 || !inventory.slots[InventorySlot.head + part]) return
        for (const slot of [held, InventorySlot.head + part])
          reply('set_slot', { windowId: OWN_WINDOW, stateId, slot, item: inventory.slots[slot] })
      },
    },
  },
})
