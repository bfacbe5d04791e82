import { menuOf, ProtocolVersion, Reader, step } from '@viahost/minecraft'
import { SHOWN_SLOTS } from '../shared/inventory'
import { SlotGap } from '../shared/window-clicks'

const { v1_13_2, v1_14 } = ProtocolVersion

interface State {
  /** `size` counts all of the client's slots. */
  window: { id: number; size: number; gap?: SlotGap } | null
}

const ROW = 9
const OWN_SLOTS: Record<string, number> = {
  anvil: 3,
  beacon: 1,
  brewing_stand: 5,
  crafting: 10,
  enchantment: 2,
  furnace: 3,
  generic_3x3: 9,
  hopper: 5,
  merchant: 3,
  shulker_box: 27,
}

/** From 1.14 a window's type fixes its size, and horses and books have packets of their own. */
export const menus = step(v1_13_2, v1_14, {
  state: (): State => ({ window: null }),
  watch: {
    clientbound: {
      custom_payload({ channel, data }, { send }) {
        if (channel === 'minecraft:book_open') send('open_book', { hand: new Reader(data).varint() === 1 ? 1 : 0 })
      },
    },
  },
  clientbound: {
    open_window(packet, { state, send }) {
      const { windowId: id, slotCount, entityId } = packet
      state.window = null
      if (entityId !== undefined) return send('open_horse_window', { windowId: id, nbSlots: slotCount, entityId })
      const menu = menuOf(packet)
      const isChest = menu.startsWith('generic_9x')
      const shown = isChest ? ROW * Number(menu.at(-1)) : OWN_SLOTS[menu]
      // Plugins open chests with no rows, and with more than six.
      const sent = isChest ? slotCount - (slotCount % ROW) : shown
      const gap = shown === sent ? undefined : new SlotGap(Math.min(shown, sent), shown - sent)
      state.window = { id, size: shown + SHOWN_SLOTS, gap }
      return { ...packet, inventoryType: menu }
    },
    // Older clients survived a slot that their window lacked.
    window_items(packet, { state: { window } }) {
      if (window?.id !== packet.windowId) return packet
      return { ...packet, items: (window.gap?.contents(packet.items) ?? packet.items).slice(0, window.size) }
    },
    set_slot(packet, { state: { window } }) {
      if (window?.id !== packet.windowId) return packet
      const slot = window.gap ? window.gap.toClient(packet.slot) : packet.slot
      return slot !== null && slot >= 0 && slot < window.size ? { ...packet, slot } : null
    },
    map: (packet) => ({ ...packet, locked: false }),
  },
  serverbound: {
    window_click: (click, { state: { window } }) =>
      (window?.id === click.windowId && window.gap?.click(click)) || click,
    block_place: (packet) => packet,
  },
})
