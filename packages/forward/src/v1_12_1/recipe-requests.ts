import { numberedRecipes, ProtocolVersion, step } from '@viahost/minecraft'
import type { FromClient, FromServer, NumberedRecipe } from '@viahost/minecraft'
import { InventorySlot, OWN_WINDOW, type Slot } from '../shared/inventory'
import { endOfGrid, refreshingClick } from '../shared/window-clicks'
import { gridMoves } from './grid-moves'

const { v1_12, v1_12_1 } = ProtocolVersion

const OWN_GRID = { side: 2, mainStart: InventorySlot.main }
const TABLE = { side: 3, mainStart: 10 }

interface Request {
  readonly windowId: number
  readonly recipe: NumberedRecipe
  readonly makeAll: boolean
  contents?: Slot[]
  /** The server heeds nothing in a window between rejecting a click and the client's echo. */
  isEchoed?: boolean
}

interface State {
  request: Request | null
}

type Context = FromClient<'1.12', '1.12.1', State>

function layOut(
  state: State,
  toServer: Context['sendAfter'],
  toClient: FromServer<'1.12', '1.12.1'>['sendAfter'],
): void {
  if (!state.request?.contents || !state.request.isEchoed) return
  const { windowId, recipe, makeAll, contents } = state.request
  state.request = null
  const moves = gridMoves(recipe, makeAll, contents, windowId === OWN_WINDOW ? OWN_GRID : TABLE)
  if (!moves) return
  if (moves.returnEntry.length + moves.prepareEntry.length > 0)
    toServer('prepare_crafting_grid', { windowId, actionNumber: 0, ...moves })
  if (moves.prepareEntry.length === 0) toClient('craft_recipe_response', { windowId, recipe: recipe.id })
}

function abandon(_: object, { state }: Context): void {
  state.request = null
}

/**
 * A server of 1.12 wants each move of a recipe spelt out, and adds a returned stack to whatever is in the slot named.
 * So the moves are made from contents that it has just sent again.
 */
export const recipeRequests = step(v1_12, v1_12_1, {
  state: (): State => ({ request: null }),
  serverbound: {
    craft_recipe_request({ windowId, recipe: wanted, makeAll }, { state, server, send }) {
      const recipe = numberedRecipes().find(({ id }) => id === wanted)
      if (!recipe || endOfGrid(windowId, server) < 0) return null
      state.request = { windowId, recipe, makeAll }
      return send('window_click', refreshingClick(windowId))
    },
  },
  watch: {
    clientbound: {
      window_items({ windowId, items }, { state, reply, sendAfter }) {
        if (windowId !== state.request?.windowId) return
        state.request.contents = [...items]
        layOut(state, reply, sendAfter)
      },
    },
    serverbound: {
      transaction({ windowId }, { state, reply, sendAfter }) {
        if (windowId !== state.request?.windowId) return
        state.request.isEchoed = true
        layOut(state, sendAfter, reply)
      },
      window_click: abandon,
      close_window: abandon,
    },
  },
})
