import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_14_3, v1_14_4 } = ProtocolVersion

export const demand = step(v1_14_3, v1_14_4, {
  clientbound: {
    trade_list: (packet) => ({ ...packet, trades: packet.trades.map((trade) => ({ ...trade, demand: 0 })) }),
  },
})
