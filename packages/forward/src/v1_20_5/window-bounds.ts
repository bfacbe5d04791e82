import { ProtocolVersion, step } from '@viahost/minecraft'
import { INVENTORY, InventorySlot, OFF_HAND_INDEX, OWN_WINDOW, SHOWN_SLOTS } from '../shared/inventory'

const { v1_20_3, v1_20_5 } = ProtocolVersion

interface Size {
  slots: number
  properties: number
}

interface State {
  open?: { id: number; size: Size | undefined }
}

const aboveInventory = (slots: number, properties = 0): Size => ({ slots: slots + SHOWN_SLOTS, properties })

const SIZES: Record<string, Size | undefined> = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((rows) => [`generic_9x${rows}`, aboveInventory(rows * 9)])),
  anvil: aboveInventory(3, 1),
  beacon: aboveInventory(1, 3),
  blast_furnace: aboveInventory(3, 4),
  brewing_stand: aboveInventory(5, 2),
  cartography_table: aboveInventory(3),
  crafter_3x3: aboveInventory(10, 10),
  crafting: aboveInventory(10),
  enchantment: aboveInventory(2, 10),
  furnace: aboveInventory(3, 4),
  generic_3x3: aboveInventory(9),
  grindstone: aboveInventory(3),
  hopper: aboveInventory(5),
  lectern: { slots: 1, properties: 1 },
  loom: aboveInventory(4, 1),
  merchant: aboveInventory(3),
  shulker_box: aboveInventory(27),
  smithing: aboveInventory(4),
  smoker: aboveInventory(3, 4),
  stonecutter: aboveInventory(2, 1),
}
const OWN_SIZE: Size = { slots: InventorySlot.offHand + 1, properties: 0 }
const INVENTORY_SIZE: Size = { slots: OFF_HAND_INDEX + 1, properties: 0 }

/** Undefined for the cursor, and for a window that the client does not have and so ignores. */
function sizeOf(windowId: number, { open }: State): Size | undefined {
  if (windowId === OWN_WINDOW) return OWN_SIZE
  if (windowId === INVENTORY) return INVENTORY_SIZE
  return windowId === open?.id ? open.size : undefined
}

const fits = (index: number, count: number | undefined): boolean => count === undefined || (index >= 0 && index < count)

/** Plugins name slots and properties that a window lacks. That used to be logged, and now ends the connection. */
export const windowBounds = step(v1_20_3, v1_20_5, {
  state: (): State => ({}),
  clientbound: {
    window_items: (packet, { state }) => ({
      ...packet,
      items: packet.items.slice(0, sizeOf(packet.windowId, state)?.slots),
    }),
    set_slot: (packet, { state }) => (fits(packet.slot, sizeOf(packet.windowId, state)?.slots) ? packet : null),
    craft_progress_bar: (packet, { state }) =>
      fits(packet.property, sizeOf(packet.windowId, state)?.properties) ? packet : null,
  },
  watch: {
    clientbound: {
      open_window({ windowId: id, inventoryType }, { state, client }) {
        state.open = { id, size: SIZES[client.resolve('menu', inventoryType) ?? inventoryType] }
      },
      // A saddle, armour, and whole columns of three.
      open_horse_window({ windowId: id, nbSlots }, { state }) {
        state.open = { id, size: aboveInventory(2 + 3 * Math.max(0, Math.floor((nbSlots - 1) / 3))) }
      },
    },
  },
})
