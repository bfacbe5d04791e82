import { ProtocolVersion, step, truncated } from '@viahost/minecraft'
import { MAX_CHAT_LENGTH } from '../shared/chat-limits'

const { v1_20_3, v1_20_5 } = ProtocolVersion

interface State {
  enforcesSecureChat: boolean
  /** A bit for each of the last 20 messages, oldest lowest: those that the client has told the server it saw. */
  acknowledged: number
  /** Bare acknowledgements slide the window without saying what is in it, so they wait for the next full update. */
  withheld: number
  /** The server kicks for a timestamp before the last one, so only the client's clock may be used. */
  timestamp: bigint
}

/** Half of what a server lets go unacknowledged. */
export const MAX_WITHHELD = 2048
const ALL_SEEN = 2 ** 20 - 1

/** Notes a full update of the window, and returns the withheld count that it must carry too. */
function update({ acknowledged, timestamp }: { acknowledged: Buffer; timestamp: bigint }, state: State): number {
  const { withheld } = state
  Object.assign(state, { acknowledged: acknowledged.readUIntLE(0, 3), timestamp, withheld: 0 })
  return withheld
}

/** 1.20.5 sends a command that has nothing to sign as bare text. An older server wants the chat state with each. */
export const chat = step(v1_20_3, v1_20_5, {
  state: (): State => ({ enforcesSecureChat: false, acknowledged: 0, withheld: 0, timestamp: 0n }),
  clientbound: {
    // The flag moved to the join packet, which comes first; it is known from the second join on.
    login(packet, { state }) {
      state.acknowledged = state.withheld = 0
      return { ...packet, enforcesSecureChat: state.enforcesSecureChat }
    },
    server_data(packet, { state }) {
      state.enforcesSecureChat = packet.enforcesSecureChat
      return packet
    },
  },
  serverbound: {
    chat_command(packet, { state }) {
      const command = truncated(packet.command, MAX_CHAT_LENGTH)
      const acknowledged = Buffer.alloc(3)
      acknowledged.writeUIntLE(state.acknowledged, 0, 3)
      return { command, timestamp: state.timestamp, salt: 0n, argumentSignatures: [], messageCount: 0, acknowledged }
    },
    chat_command_signed: (packet, { state, send }) =>
      send('chat_command', { ...packet, messageCount: packet.messageCount + update(packet, state) }),
    chat_message: (packet, { state }) => ({ ...packet, offset: packet.offset + update(packet, state) }),
    message_acknowledgement(packet, { state }) {
      const count = (state.withheld += packet.count)
      if (count < MAX_WITHHELD) return null
      // A client has seen all messages but those of players it has hidden.
      Object.assign(state, { acknowledged: ALL_SEEN, withheld: 0 })
      return { count }
    },
  },
})
