import { ProtocolVersion, step } from '@viahost/minecraft'
import type { Slot } from '../shared/inventory'
import { readTrades, TRADE_CHANNELS } from '../shared/trade-lists'
import { openMenu, refreshingClick, type Click } from '../shared/window-clicks'
import { movesToPay } from './payment'

const { v1_13_2, v1_14 } = ProtocolVersion

const CURSOR_WINDOW = -1

interface Merchant {
  readonly windowId: number
  readonly prices: Slot[][]
  /** The prices of the trade that was chosen, until they are paid or the player clicks. */
  chosen?: Slot[]
  /** As the server has sent them since it last refused a click. The cursor comes behind the contents. */
  contents?: Slot[]
  isCursorEmpty?: boolean
  /** A server takes no click until its refusal is echoed. */
  isEchoed?: boolean
}

interface State {
  merchant?: Merchant
}

function payIfReady(merchant: Merchant, toServer: (key: 'window_click', click: Click) => unknown): void {
  const { windowId, chosen, contents, isCursorEmpty, isEchoed } = merchant
  if (!chosen || !contents || !isCursorEmpty || !isEchoed) return
  merchant.chosen = undefined
  const moves = movesToPay(chosen, contents)
  for (const move of moves) toServer('window_click', { ...refreshingClick(windowId), ...move })
  if (moves.length > 0) toServer('window_click', refreshingClick(windowId))
}

const leave = (_: unknown, { state }: { state: State }): void => void (state.merchant = undefined)

/**
 * From 1.14 trades have a packet, and choosing one moves its payment into the window. For an older server that takes
 * clicks, which must quote what they find, so it is first made to send the window again.
 */
export const trades = step(v1_13_2, v1_14, {
  state: (): State => ({}),
  watch: {
    clientbound: {
      open_window: leave,
      close_window: leave,
      custom_payload({ channel, data }, { state, server, send }) {
        if (channel !== TRADE_CHANNELS.namespaced) return
        const { windowId, trades } = readTrades(data, server)
        state.merchant = { windowId, prices: trades.map((trade) => [trade.inputItem1, trade.inputItem2]) }
        send('trade_list', { windowId, trades, villagerLevel: 0, experience: 0, isRegularVillager: false })
      },
      transaction({ windowId, accepted }, { state: { merchant } }) {
        if (merchant?.windowId !== windowId || accepted) return
        merchant.contents = undefined
        merchant.isCursorEmpty = merchant.isEchoed = false
      },
      window_items({ windowId, items }, { state: { merchant } }) {
        if (merchant?.windowId === windowId) merchant.contents = [...items]
      },
      set_slot({ windowId, slot, item }, { state: { merchant }, reply }) {
        if (!merchant?.contents) return
        if (windowId === merchant.windowId && slot in merchant.contents) merchant.contents[slot] = item
        if (windowId !== CURSOR_WINDOW) return
        merchant.isCursorEmpty = !item
        payIfReady(merchant, reply)
      },
    },
    serverbound: {
      close_window: leave,
      window_click(_, { state: { merchant } }) {
        if (merchant) merchant.chosen = undefined
      },
      transaction({ windowId }, { state: { merchant }, sendAfter }) {
        if (merchant?.windowId !== windowId) return
        merchant.isEchoed = true
        payIfReady(merchant, sendAfter)
      },
      select_trade({ slot }, { state: { merchant }, server, sendAfter }) {
        if (!merchant || openMenu(merchant.windowId, server) !== 'merchant') return
        merchant.chosen = merchant.prices[slot]
        merchant.isEchoed = false
        sendAfter('window_click', refreshingClick(merchant.windowId))
      },
    },
  },
})
