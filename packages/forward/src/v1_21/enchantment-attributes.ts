import {
  ProtocolVersion,
  step,
  type Clientbound,
  type FromClient,
  type FromServer,
  type Item,
  type Leg,
} from '@viahost/minecraft'
import { Inventory, InventorySlot, inventoryWatchers } from '../shared/inventory'

const { v1_20_5, v1_21 } = ProtocolVersion

type Attributes = Clientbound<'1.21', 'entity_update_attributes'>

interface Effect {
  enchantment: string
  /** Where the item must be; the hand if left out. */
  slot?: number
  attribute: string
  valueAt(level: number): number
}

const EFFECTS: readonly Effect[] = [
  { enchantment: 'efficiency', attribute: 'mining_efficiency', valueAt: (level) => (level > 0 ? level ** 2 + 1 : 0) },
  {
    enchantment: 'aqua_affinity',
    slot: InventorySlot.head,
    attribute: 'submerged_mining_speed',
    valueAt: (level) => (level > 0 ? 1 : 0.2),
  },
  {
    enchantment: 'swift_sneak',
    slot: InventorySlot.legs,
    attribute: 'sneaking_speed',
    valueAt: (level) => 0.3 + 0.15 * level,
  },
  // The server adds the speed itself; this keeps soul sand from slowing the player.
  {
    enchantment: 'soul_speed',
    slot: InventorySlot.feet,
    attribute: 'movement_efficiency',
    valueAt: (level) => Math.sign(level),
  },
  {
    enchantment: 'depth_strider',
    slot: InventorySlot.feet,
    attribute: 'water_movement_efficiency',
    valueAt: (level) => level / 3,
  },
]

interface State {
  inventory: Inventory
  /** For each effect, the level that the client's attribute stands for; NaN when that is not known. */
  levels: number[]
}

function levelOf(item: Item | undefined, enchantment: string): number {
  return item?.components.enchantments?.find(({ name }) => name === enchantment)?.value ?? 0
}

function sendChanges(
  state: State,
  server: Leg,
  send: (key: 'entity_update_attributes', packet: Attributes) => void,
): void {
  const { inventory, levels } = state
  state.levels = EFFECTS.map(({ enchantment, slot }) =>
    levelOf(slot ? inventory.slots[slot] : inventory.held, enchantment),
  )
  const properties = EFFECTS.flatMap((effect, index) =>
    state.levels[index] === levels[index]
      ? []
      : { key: effect.attribute, value: effect.valueAt(state.levels[index]), modifiers: [] },
  )
  if (properties.length > 0) send('entity_update_attributes', { entityId: server.playerId, properties })
}

const watchers = inventoryWatchers(
  ({ state, server, sendAfter }: FromServer<'1.20.5', '1.21', State>) => sendChanges(state, server, sendAfter),
  ({ state, server, reply }: FromClient<'1.20.5', '1.21', State>) => sendChanges(state, server, reply),
)

/** A new player entity may or may not keep its attributes. The inventory follows at once, and sets them again. */
function forget(_: object, { state }: { state: State }): void {
  state.levels = state.levels.map((level) => (level === 0 ? 0 : NaN))
}

/** From 1.21 a client no longer reads these enchantments from its items: the server gives it attributes. */
export const enchantmentAttributes = step(v1_20_5, v1_21, {
  state: (): State => ({ inventory: new Inventory(), levels: EFFECTS.map(() => 0) }),
  watch: {
    clientbound: { ...watchers.clientbound, login: forget, respawn: forget },
    serverbound: watchers.serverbound,
  },
})
