import { combine } from '@viahost/core'
import { ProtocolVersion, Reader, step, type Clientbound, type Leg } from '@viahost/minecraft'
import { INVENTORY, Inventory, InventorySlot, OFF_HAND_INDEX, OWN_WINDOW, type Slot } from '../shared/inventory'
import { ClickMode, refreshingClick, type Click } from '../shared/window-clicks'
import { ableToBlock, offHandFor } from './sword-blocking'
import { windowSlots } from './window-slots'

const { v1_8, v1_9 } = ProtocolVersion

interface State {
  inventory: Inventory
  /** As the client was last told. */
  offHand: Slot
  /** A client before 1.17 does not say what its clicks have moved. */
  isOutOfDate: boolean
}

const MAIN_HAND = 0
const LAST_DIG_STATUS = 5
const IN_THE_AIR = { location: { x: -1, y: -1, z: -1 }, direction: -1, cursorX: 0, cursorY: 0, cursorZ: 0 }

function updateOffHand(
  { state, client }: { state: State; client: Leg },
  tell: (key: 'set_slot', packet: Clientbound<'1.9', 'set_slot'>) => unknown,
  always = false,
): void {
  const item = offHandFor(state.inventory.held, client)
  if (item === state.offHand && !always) return
  state.offHand = item
  tell('set_slot', { windowId: INVENTORY, slot: OFF_HAND_INDEX, item })
}

/** 1.8 has one hand, and one packet to use it, which quotes what it holds. */
const oneHand = step(v1_8, v1_9, {
  state: (): State => ({ inventory: new Inventory(), offHand: undefined, isOutOfDate: false }),
  watch: {
    clientbound: {
      window_items(packet, context) {
        const { state, client, server } = context
        packet.items = packet.items.map((item) => ableToBlock(item, client))
        state.inventory.fill(packet.windowId, packet.items, server)
        if (packet.windowId !== OWN_WINDOW) return updateOffHand(context, context.sendAfter)
        state.isOutOfDate = false
        if (packet.items.length < InventorySlot.offHand) return updateOffHand(context, context.sendAfter)
        state.offHand = offHandFor(state.inventory.held, client)
        packet.items = [...packet.items.slice(0, InventorySlot.offHand), state.offHand]
      },
      set_slot(packet, context) {
        packet.item = ableToBlock(packet.item, context.client)
        context.state.inventory.set(packet.windowId, packet.slot, packet.item)
        updateOffHand(context, context.sendAfter)
      },
      held_item_slot({ slot }, context) {
        context.state.inventory.select(slot)
        updateOffHand(context, context.sendAfter)
      },
      entity_equipment: (packet, { client }) => void (packet.item = ableToBlock(packet.item, client)),
    },
    serverbound: {
      held_item_slot({ slotId }, context) {
        context.state.inventory.select(slotId)
        updateOffHand(context, context.reply)
      },
      window_click({ windowId, changedSlots, mode, mouseButton }: Click, context) {
        for (const { location, item } of changedSlots ?? []) context.state.inventory.set(windowId, location, item)
        context.state.isOutOfDate ||= !changedSlots
        updateOffHand(context, context.reply, mode === ClickMode.swap && mouseButton === OFF_HAND_INDEX)
      },
      close_window(_, { state, sendAfter }) {
        if (state.isOutOfDate) sendAfter('window_click', refreshingClick(OWN_WINDOW))
        state.isOutOfDate = false
      },
      custom_payload({ channel, data }, { state, send }) {
        if (channel !== 'MC|PickItem') return
        const slot = new Reader(data).varint()
        if (slot < InventorySlot.main || slot >= InventorySlot.hotbar) return
        const swap = { slot, mode: ClickMode.swap, mouseButton: state.inventory.selected }
        send('window_click', { ...refreshingClick(OWN_WINDOW), ...swap })
      },
    },
  },
  serverbound: {
    set_creative_slot(packet, context) {
      const isOffHand = packet.slot === InventorySlot.offHand
      context.state.inventory.set(OWN_WINDOW, packet.slot, packet.item)
      updateOffHand(context, context.reply, isOffHand)
      return isOffHand ? null : packet
    },
    block_dig: (packet) => (packet.status <= LAST_DIG_STATUS ? packet : null),
    block_place: (packet, { state }) =>
      packet.hand === MAIN_HAND ? { ...packet, heldItem: state.inventory.held } : null,
    use_item({ hand }, { state, send, reply }) {
      if (hand !== MAIN_HAND) return null
      const heldItem = state.inventory.held
      // The client starts this cooldown by itself, and 1.8 has none.
      if (heldItem?.type === 'ender_pearl') reply('set_cooldown', { itemID: heldItem.type, cooldownTicks: 0 })
      return send('block_place', { ...IN_THE_AIR, heldItem })
    },
  },
})

/** In this order, so that a click has the server's slot numbers by the time the inventory follows it. */
export const hands = combine(windowSlots, oneHand)
