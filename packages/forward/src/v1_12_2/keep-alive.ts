import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_12_1, v1_12_2 } = ProtocolVersion

/** 1.12.2 widened the id to 64 bits. The server's own comes back whole, so nothing need be remembered. */
export const keepAlive = step(v1_12_1, v1_12_2, {
  clientbound: { keep_alive: ({ keepAliveId }) => ({ keepAliveId: BigInt(keepAliveId) }) },
  serverbound: { keep_alive: ({ keepAliveId }) => ({ keepAliveId: Number(BigInt.asIntN(32, keepAliveId)) }) },
})
