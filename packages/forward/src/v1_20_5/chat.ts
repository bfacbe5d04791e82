import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

interface State {
  enforcesSecureChat: boolean
  /** A bit for each of the last 20 messages, oldest lowest: those that the client has told the server it saw. */
  acknowledged: number
  /** The server kicks for a timestamp before the last one, so only the client's clock may be used. */
  timestamp: bigint
}

const WINDOW = 20

function remember({ acknowledged, timestamp }: { acknowledged: Buffer; timestamp: bigint }, state: State): void {
  Object.assign(state, { acknowledged: acknowledged.readUIntLE(0, 3), timestamp })
}

/** 1.20.5 sends a command that has nothing to sign as bare text. An older server wants the chat state with each. */
export const chat = step(v1_20_3, v1_20_5, {
  state: (): State => ({ enforcesSecureChat: false, acknowledged: 0, timestamp: 0n }),
  clientbound: {
    // The flag moved to the join packet, which comes first; it is known from the second join on.
    login(packet, { state }) {
      state.acknowledged = 0
      return { ...packet, enforcesSecureChat: state.enforcesSecureChat }
    },
    server_data(packet, { state }) {
      state.enforcesSecureChat = packet.enforcesSecureChat
      return packet
    },
  },
  serverbound: {
    chat_command({ command }, { state }) {
      const acknowledged = Buffer.alloc(3)
      acknowledged.writeUIntLE(state.acknowledged, 0, 3)
      return { command, timestamp: state.timestamp, salt: 0n, argumentSignatures: [], messageCount: 0, acknowledged }
    },
    chat_command_signed(packet, { state, send }) {
      remember(packet, state)
      return send('chat_command', packet)
    },
  },
  watch: {
    serverbound: {
      chat_message: (packet, { state }) => remember(packet, state),
      // It slides the window.
      message_acknowledgement({ count }, { state }) {
        state.acknowledged = count >= WINDOW ? 0 : state.acknowledged >>> count
      },
    },
  },
})
