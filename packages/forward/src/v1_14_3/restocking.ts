import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_14_2, v1_14_3 } = ProtocolVersion

export const restocking = step(v1_14_2, v1_14_3, {
  clientbound: { trade_list: (packet) => ({ ...packet, canRestock: packet.isRegularVillager }) },
})
