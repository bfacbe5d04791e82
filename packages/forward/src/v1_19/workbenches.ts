import { ProtocolVersion, step, type Leg } from '@viahost/minecraft'
import { openMenu } from '../shared/window-clicks'

const { v1_18_2, v1_19 } = ProtocolVersion

/** The patterns that a loom offers with no pattern item. They were numbered from 1, and the others behind them. */
const FREE_PATTERNS = 34

const effectId = (name: string | undefined, server: Leg): number =>
  name === undefined ? -1 : (server.registry('mob_effect').idOf(name) ?? -1)

/** From 1.19 a loom counts the patterns that it offers at the moment, and a beacon's powers are optional. */
export const workbenches = step(v1_18_2, v1_19, {
  clientbound: {
    craft_progress_bar(packet, { server }) {
      if (openMenu(packet.windowId, server) !== 'loom') return packet
      const pattern = Number(packet.value)
      return { ...packet, value: pattern > FREE_PATTERNS ? 0 : pattern - 1 }
    },
    trade_list: (packet) => ({
      ...packet,
      trades: packet.trades.map((trade) => ({ ...trade, inputItem2: trade.inputItem2 })),
    }),
  },
  serverbound: {
    enchant_item: (packet, { server }) =>
      openMenu(packet.windowId, server) === 'loom' ? { ...packet, enchantment: packet.enchantment + 1 } : packet,
    set_beacon_effect: (packet, { server }) => ({
      primary_effect: effectId(packet.primary_effect, server),
      secondary_effect: effectId(packet.secondary_effect, server),
    }),
  },
})
