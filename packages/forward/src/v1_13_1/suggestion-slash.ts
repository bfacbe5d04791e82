import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_13, v1_13_1 } = ProtocolVersion

/** From 1.13.1 the line to complete includes its slash, if it has one: in a command block it need not. */
export const suggestionSlash = step(v1_13, v1_13_1, {
  // A client ignores the answers to all but its last request.
  state: () => ({ removed: 0 }),
  serverbound: {
    tab_complete({ transactionId, text }, { state }) {
      state.removed = text.startsWith('/') ? 1 : 0
      return { transactionId, text: text.slice(state.removed) }
    },
  },
  clientbound: {
    tab_complete: (packet, { state }) => ({ ...packet, start: packet.start + state.removed }),
  },
})
