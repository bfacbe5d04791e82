import { ProtocolVersion, step, type Leg } from '@viahost/minecraft'
import { InventorySlot, OWN_WINDOW } from '../shared/inventory'
import { openMenu, SlotGap } from '../shared/window-clicks'

const { v1_8, v1_9 } = ProtocolVersion

const FUEL_SLOT = new SlotGap(4, 1)
const OFF_HAND_SLOT = new SlotGap(InventorySlot.offHand, 1)
const FULL_FUEL = { property: 1, value: 20 }
const [FIRST_HINT, HINTS] = [4, 3]

function gapOf(windowId: number, server: Leg): SlotGap | undefined {
  if (windowId === OWN_WINDOW) return OFF_HAND_SLOT
  return openMenu(windowId, server) === 'brewing_stand' ? FUEL_SLOT : undefined
}

/** 1.9 gave the player an off hand and the brewing stand a slot for fuel, and split the enchanting table's hints. */
export const windowSlots = step(v1_8, v1_9, {
  watch: {
    serverbound: {
      // A watcher, so that later ones see the server's numbers.
      window_click: (click, { server }) => void Object.assign(click, gapOf(click.windowId, server)?.click(click)),
    },
  },
  clientbound: {
    open_window(packet, { server, sendAfter }) {
      if (openMenu(packet.windowId, server) !== 'brewing_stand') return packet
      sendAfter('craft_progress_bar', { windowId: packet.windowId, ...FULL_FUEL })
      return { ...packet, slotCount: packet.slotCount + 1 }
    },
    window_items: (packet, { server }) =>
      gapOf(packet.windowId, server) === FUEL_SLOT ? { ...packet, items: FUEL_SLOT.contents(packet.items) } : packet,
    set_slot(packet, { server }) {
      const gap = gapOf(packet.windowId, server)
      if (gap === OFF_HAND_SLOT && packet.slot >= InventorySlot.offHand) return null
      return { ...packet, slot: gap?.toClient(packet.slot) ?? packet.slot }
    },
    craft_progress_bar({ windowId, property, value }, { server, send }) {
      const menu = openMenu(windowId, server)
      if (menu === 'beacon' && property > 0)
        return { windowId, property, value: server.registry('mob_effect').names[value] || -1 }
      if (menu !== 'enchantment' || property < FIRST_HINT || property >= FIRST_HINT + HINTS)
        return { windowId, property, value }
      const enchantment = value >= 0 && server.registry('enchantment').names[value & 0xff]
      send('craft_progress_bar', { windowId, property, value: enchantment || -1 })
      return { windowId, property: property + HINTS, value: enchantment ? value >> 8 : -1 }
    },
    map: (packet) => ({ ...packet, trackingPosition: true }),
  },
})
