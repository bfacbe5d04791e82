import { drop } from '@viahost/core'
import { ProtocolVersion, step, type FromClient } from '@viahost/minecraft'
import { plainItem } from '../shared/equipment'
import { Inventory, InventorySlot, inventoryWatchers } from '../shared/inventory'

const { v1_21_2, v1_21_4 } = ProtocolVersion

interface State {
  inventory: Inventory
  creative: boolean
}

const INSTANT_BUILD = 0x08
const HOTBAR = Array.from({ length: 9 }, (_, slot) => slot)

/** Does what an older client does with the item that it wants in its hand. */
function pick(
  type: string,
  { state: { inventory, creative }, send, reply }: FromClient<'1.21.2', '1.21.4', State>,
): void {
  const holds = (slot: number): boolean => inventory.slots[slot]?.type === type
  const inHotbar = HOTBAR.find((slot) => holds(InventorySlot.hotbar + slot))
  const inMain = inventory.slots.findIndex(
    (_, slot) => slot >= InventorySlot.main && slot < InventorySlot.hotbar && holds(slot),
  )
  if (inHotbar === undefined && inMain >= 0) return void send('pick_item', { slot: inMain })
  if (inHotbar === undefined && !creative) return

  const free = [inventory.selected, ...HOTBAR].find((slot) => !inventory.slots[InventorySlot.hotbar + slot])
  inventory.select(inHotbar ?? free ?? inventory.selected)
  send('held_item_slot', { slotId: inventory.selected })
  reply('held_item_slot', { slot: inventory.selected })
  if (inHotbar !== undefined) return
  inventory.setByIndex(inventory.selected, plainItem(type))
  send('set_creative_slot', { slot: InventorySlot.hotbar + inventory.selected, item: plainItem(type) })
  reply('set_player_inventory', { slotId: inventory.selected, contents: plainItem(type) })
}

const watchers = inventoryWatchers()

/** From 1.21.4 the middle click names what the player looks at, and leaves it to the server to find the item. */
export const picking = step(v1_21_2, v1_21_4, {
  state: (): State => ({ inventory: new Inventory(), creative: false }),
  watch: {
    clientbound: {
      ...watchers.clientbound,
      set_player_inventory: ({ slotId, contents }, { state }) => state.inventory.setByIndex(slotId, contents),
      abilities: ({ flags }, { state }) => void (state.creative = (flags & INSTANT_BUILD) !== 0),
    },
    serverbound: watchers.serverbound,
  },
  serverbound: {
    pick_item_from_entity({ entityId }, context) {
      // The client's type, since it is the one that tells a boat's wood.
      const entity = context.client.entities.get(entityId)?.type
      const item = entity && [`${entity}_spawn_egg`, entity].find((name) => context.server.registry('item').has(name))
      if (item) pick(item, context)
      return null
    },
    pick_item_from_block: drop('it names a position, and we keep no copy of the world to find the block in'),
  },
})
