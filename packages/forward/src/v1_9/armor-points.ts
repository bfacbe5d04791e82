import { ProtocolVersion, step, type Clientbound, type Item, type Serverbound } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

const PIECES = ['helmet', 'chestplate', 'leggings', 'boots']
const POINTS: Record<string, number[] | undefined> = {
  leather: [1, 3, 2, 1],
  golden: [2, 5, 3, 1],
  chainmail: [2, 5, 4, 1],
  iron: [2, 6, 5, 2],
  diamond: [3, 8, 6, 3],
}
const Slot = { head: 5, main: 9, hotbar: 36, end: 45 }
const Window = { own: 0, cursor: -1 }
const Mode = { pick: 0, shift: 1, hotbar: 2, drop: 4, drag: 5 }
const DRAGS_OVER = 1

interface State {
  /** The item types in the player's own window. Only armour is followed exactly. */
  slots: (string | undefined)[]
  cursor: string | undefined
  shown: number
}

const isWorn = (slot: number): boolean => slot >= Slot.head && slot < Slot.main
const slotFor = (type = ''): number => Slot.head + PIECES.findIndex((piece) => type.endsWith(`_${piece}`))
const fits = (type: string | undefined, slot: number): boolean =>
  !type || !isWorn(slot) || slotFor(type) === slot || (slot === Slot.head && /pumpkin$|skull$|head$/.test(type))

function shiftTarget({ slots }: State, slot: number): number {
  const worn = slotFor(slots[slot])
  if (!isWorn(slot) && isWorn(worn) && !slots[worn]) return worn
  const from = slot >= Slot.main && slot < Slot.hotbar ? Slot.hotbar : Slot.main
  const to = slot >= Slot.hotbar ? Slot.hotbar : Slot.end
  for (let target = from; target < to; target++) if (!slots[target]) return target
  return slot
}

/** The server does not echo a click that it agrees with. Armour does not stack, so each one is a swap. */
function click(state: State, { slot, mode, mouseButton, item }: Serverbound<'1.9', 'window_click'>): void {
  const { slots } = state
  if (slot < 0 && mode === Mode.pick) state.cursor = undefined
  if (slot < 0 || slot >= Slot.end) return
  if (item) slots[slot] = item.type
  if (mode === Mode.drop) slots[slot] = undefined
  const isPlaced = mode === Mode.drag && (mouseButton & 3) === DRAGS_OVER && !slots[slot]
  if ((mode === Mode.pick || isPlaced) && fits(state.cursor, slot))
    [slots[slot], state.cursor] = [state.cursor, slots[slot]]
  const other = mode === Mode.shift ? shiftTarget(state, slot) : mode === Mode.hotbar ? Slot.hotbar + mouseButton : slot
  if (other >= Slot.head && other < Slot.end && fits(slots[other], slot))
    [slots[slot], slots[other]] = [slots[other], slots[slot]]
}

function put(state: State, slot: number, item: Item | undefined): void {
  if (slot >= 0 && slot < Slot.end) state.slots[slot] = item?.type
}

type Update = Clientbound<'1.9', 'entity_update_attributes'>

function show(
  state: State,
  entityId: number,
  send: (key: 'entity_update_attributes', update: Update) => unknown,
): void {
  const value = PIECES.reduce((sum, piece, index) => {
    const [material, worn] = state.slots[Slot.head + index]?.split('_') ?? []
    return sum + (worn === piece ? (POINTS[material]?.[index] ?? 0) : 0)
  }, 0)
  if (value === state.shown) return
  state.shown = value
  send('entity_update_attributes', { entityId, properties: [{ key: 'armor', value, modifiers: [] }] })
}

const unarmored = (): State => ({ slots: [], cursor: undefined, shown: 0 })

/** A 1.8 client added up the armour that it wore. A newer one draws the bar from an attribute. */
export const armorPoints = step(v1_8, v1_9, {
  state: unarmored,
  watch: {
    clientbound: {
      login: (_, { state }) => void Object.assign(state, unarmored()),
      // A newer client may keep the attribute through a respawn.
      respawn(_, { state, server, sendAfter }) {
        Object.assign(state, unarmored(), { shown: state.shown })
        show(state, server.playerId, sendAfter)
      },
      window_items({ windowId, items }, { state, server, sendAfter }) {
        if (windowId !== Window.own) return
        items.forEach((item, slot) => put(state, slot, item))
        show(state, server.playerId, sendAfter)
      },
      set_slot({ windowId, slot, item }, { state, server, sendAfter }) {
        if (windowId === Window.cursor) state.cursor = item?.type
        if (windowId === Window.own) put(state, slot, item)
        show(state, server.playerId, sendAfter)
      },
    },
    serverbound: {
      window_click(packet, { state, server, reply }) {
        if (packet.windowId === Window.own) click(state, packet)
        show(state, server.playerId, reply)
      },
      set_creative_slot({ slot, item }, { state, server, reply }) {
        put(state, slot, item)
        show(state, server.playerId, reply)
      },
      close_window: (_, { state }) => void (state.cursor = undefined),
    },
  },
})
