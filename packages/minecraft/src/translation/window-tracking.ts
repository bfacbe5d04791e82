import { shortName } from '../registries/registry'
import type { Clientbound } from '../step'
import { ProtocolVersion } from '../versions'
import type { Tracker } from './tracking'

type NamedWindow = Pick<Clientbound<'1.13.2', 'open_window'>, 'windowId' | 'inventoryType' | 'slotCount'>

const MAX_ROWS = 6
const MENUS = new Map([
  ...['anvil', 'beacon', 'brewing_stand', 'furnace', 'hopper', 'shulker_box'].map((name) => [name, name] as const),
  ['crafting_table', 'crafting'],
  ['dispenser', 'generic_3x3'],
  ['dropper', 'generic_3x3'],
  ['enchanting_table', 'enchantment'],
  ['villager', 'merchant'],
  ['EntityHorse', 'horse'],
])

/** For a window before 1.14. Clients took any type that they did not know for a chest. */
export function menuOf({ inventoryType, slotCount }: NamedWindow): string {
  const rows = Math.min(Math.max(Math.floor(slotCount / 9), 1), MAX_ROWS)
  return MENUS.get(shortName(inventoryType)) ?? `generic_9x${rows}`
}

export const WINDOW_TRACKERS: Record<string, Tracker> = {
  open_window(packet: NamedWindow, leg) {
    const menu = leg.version.olderThan(ProtocolVersion.v1_14) ? menuOf(packet) : packet.inventoryType
    leg.window = { id: packet.windowId, menu }
  },
}
