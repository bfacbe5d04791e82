import { ProtocolVersion, step } from '@viahost/minecraft'
import { OFF_HAND_INDEX, OWN_WINDOW } from '../shared/inventory'
import { ClickMode, refreshed, refreshingClick } from '../shared/window-clicks'

const { v1_15_2, v1_16 } = ProtocolVersion

/** From 1.16 a key swaps any slot with the off hand. An older server ignores that, so the client has to be put right. */
export const offHandSwap = step(v1_15_2, v1_16, {
  state: () => ({ isOffHandWrong: false }),
  serverbound: {
    window_click(click, { state, sendAfter }) {
      if (click.mode !== ClickMode.swap || click.mouseButton !== OFF_HAND_INDEX) return click
      // Only the player's own window holds the off hand.
      state.isOffHandWrong = click.windowId !== OWN_WINDOW
      return refreshed(click, sendAfter)
    },
    close_window(packet, { state, sendAfter }) {
      if (state.isOffHandWrong) sendAfter('window_click', refreshingClick(OWN_WINDOW))
      state.isOffHandWrong = false
      return packet
    },
  },
})
