import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { Inventory } from '../shared/inventory'
import { ClickMode, endOfGrid, isUnfinishedDrag, refreshed, type Click } from '../shared/window-clicks'

const { v1_11_1, v1_12 } = ProtocolVersion

interface State {
  inventory: Inventory
  /** Vanilla leaves the result to the client. Bukkit sends it. */
  sendsResults: boolean
  isDraggingInGrid: boolean
}

const RESULT = 0

/** From 1.12 a client no longer works out what it is crafting, and a shift-click quotes no stack. */
export const crafting = step(v1_11_1, v1_12, {
  state: (): State => ({ inventory: new Inventory(), sendsResults: false, isDraggingInGrid: false }),
  watch: {
    clientbound: {
      window_items: ({ windowId, items }, { state, server }) => state.inventory.fill(windowId, items, server),
      set_slot({ windowId, slot, item }, { state, server }) {
        state.inventory.set(windowId, slot, item)
        state.sendsResults ||= slot === RESULT && endOfGrid(windowId, server) > 0
      },
    },
  },
  serverbound: {
    window_click(click: Click, { state, server, sendAfter }) {
      const { windowId, slot, mode, changedSlots } = click
      const gridEnd = endOfGrid(windowId, server)
      const isInGrid = (each: number): boolean => each >= RESULT && each <= gridEnd
      // A stack that we have wrong costs no more than an empty one would.
      const isBareShiftClick = mode === ClickMode.quickMove && !click.item && !changedSlots
      const item = isBareShiftClick ? state.inventory.get(windowId, slot) : click.item
      const changesGrid = changedSlots
        ? changedSlots.some(({ location }) => isInGrid(location))
        : isInGrid(slot) || state.isDraggingInGrid || (mode === ClickMode.pickUpAll && gridEnd > 0)
      state.isDraggingInGrid = isUnfinishedDrag(click) && changesGrid
      return changesGrid && !state.sendsResults ? refreshed({ ...click, item }, sendAfter) : { ...click, item }
    },
    prepare_crafting_grid: drop('the server unlocks no recipes, so the recipe book has none to lay out'),
    crafting_book_data: drop('the server has no recipe book'),
    advancement_tab: drop('the server has no advancements'),
  },
})
