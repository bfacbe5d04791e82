import { ProtocolVersion, step, type FromClient, type Leg, type Serverbound } from '@viahost/minecraft'
import { Inventory, inventoryWatchers, OWN_WINDOW, type Slot } from '../shared/inventory'
import { ClickMode, endOfGrid, openMenu, refreshed } from '../shared/window-clicks'

const { v1_12, v1_16_4, v1_17 } = ProtocolVersion

type NewClick = Serverbound<'1.17', 'window_click'>

interface State {
  inventory: Inventory
  action: number
  /** The latest ping, while it is unanswered. */
  ping: number | null
  /** Clicks that come before this pong were made on contents that the client has replaced since. */
  staleUntil: number | null
}

/** A ping's id is this, then the window, then the action, so that any number of them may be under way. */
const TRANSACTION_PING = 0x54
/** Servers and their plugins use the negative ones. */
const MAX_ACTION = 0x7ffe

const STORAGE = /^(generic_|hopper|shulker_box)/
/** The slots of the windows whose result the client would work out by rules of its own, or not at all. */
const WORKBENCHES: Record<string, number | undefined> = {
  anvil: 3,
  cartography_table: 3,
  grindstone: 3,
  legacy_smithing: 3,
  loom: 4,
  merchant: 3,
  stonecutter: 2,
}

/** Whether the client's version may foresee another outcome than the server's. */
function isInDoubt({ windowId, slot, mode, changedSlots }: NewClick, server: Leg): boolean {
  if (slot === 0 && endOfGrid(windowId, server) > 0) return true
  const menu = openMenu(windowId, server) ?? 'horse'
  if (windowId === OWN_WINDOW || STORAGE.test(menu)) return false
  const touched = [slot, ...changedSlots.map(({ location }) => location)]
  return mode === ClickMode.quickMove || touched.some((each) => each >= 0 && each < (WORKBENCHES[menu] ?? 0))
}

/** What the server will get for the click, if the client has foreseen it rightly. */
function outcomeOf(click: NewClick, { state, server }: FromClient<'1.16.4', '1.17', State>): Slot {
  const before = state.inventory.get(click.windowId, click.slot)
  if (click.mode === ClickMode.pickUp) return before
  const moved = click.mode === ClickMode.quickMove && click.changedSlots.find(({ location }) => location === click.slot)
  // From 1.12 a stack that moved whole counts as none.
  return moved && (moved.item || server.version.olderThan(v1_12)) ? before : undefined
}

const watchers = inventoryWatchers()

/** From 1.17 a click tells what it changed instead of what it hit, and a ping does the work of a transaction. */
export const transactions = step(v1_16_4, v1_17, {
  state: (): State => ({ inventory: new Inventory(), action: 0, ping: null, staleUntil: null }),
  watch: {
    clientbound: {
      set_slot: watchers.clientbound.set_slot,
      window_items(packet, context) {
        watchers.clientbound.window_items(packet, context)
        context.state.staleUntil = context.state.ping
      },
    },
    serverbound: {
      set_creative_slot: watchers.serverbound.set_creative_slot,
      pong({ id }, { state, send }) {
        if (id >> 24 !== TRANSACTION_PING) return
        if (id === state.ping) state.ping = null
        if (id === state.staleUntil) state.staleUntil = null
        send('transaction', { windowId: (id << 8) >> 24, action: (id << 16) >> 16, accepted: true })
      },
    },
  },
  clientbound: {
    // The echo comes from the client itself, so it keeps its place among the clicks, and plugins can time it.
    transaction({ windowId, action, accepted }, { state, send }) {
      if (accepted) return null
      state.ping = (TRANSACTION_PING << 24) | ((windowId & 0xff) << 16) | (action & 0xffff)
      return send('ping', { id: state.ping })
    },
    map: (packet) => packet,
  },
  serverbound: {
    window_click(click, context) {
      const { state } = context
      const item = outcomeOf(click, context)
      state.action = (state.action % MAX_ACTION) + 1
      if (state.staleUntil === null) watchers.serverbound.window_click(click, context)
      const quoting = { ...click, action: state.action, item }
      return isInDoubt(click, context.server) ? refreshed(quoting, context.sendAfter) : quoting
    },
  },
})
