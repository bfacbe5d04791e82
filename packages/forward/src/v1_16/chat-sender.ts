import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_15_2, v1_16 } = ProtocolVersion

const NOBODY = '00000000-0000-0000-0000-000000000000'

/** 1.16 names the sender of a message, so that a client can hide a player. */
export const chatSender = step(v1_15_2, v1_16, {
  clientbound: {
    chat: (packet) => ({ ...packet, sender: NOBODY }),
  },
})
