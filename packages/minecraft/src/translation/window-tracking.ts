import type { Clientbound } from '../step'
import type { Tracker } from './tracking'

export const WINDOW_TRACKERS: Record<string, Tracker> = {
  open_window({ windowId, inventoryType }: Clientbound<'26.1', 'open_window'>, leg) {
    leg.window = { id: windowId, menu: inventoryType }
  },
}
