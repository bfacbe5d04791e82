import { ProtocolVersion, step, truncated } from '@viahost/minecraft'
import { MAX_CHAT_LENGTH_BEFORE_1_11 } from '../shared/chat-limits'

const { v1_10, v1_11 } = ProtocolVersion

/** 1.11 lets players type longer lines. */
export const chatLength = step(v1_10, v1_11, {
  serverbound: {
    chat: ({ message }) => ({ message: truncated(message, MAX_CHAT_LENGTH_BEFORE_1_11) }),
  },
})
