import { drop } from '@viahost/core'
import { ProtocolVersion, step, type Clientbound, type Serverbound, type Text } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

/** A server kicks once 4,096 signed messages are unacknowledged. */
export const ACKNOWLEDGE_EVERY = 64

const FULLY_FILTERED = 1
const NO_PREVIEWS = drop('1.19.3 removed chat previews')

interface State {
  unacknowledged: number
  timestamp: bigint
}

type Unsigned = Omit<Serverbound<'1.19.1', 'chat_command'>, 'command' | 'argumentSignatures'>

/** A server kicks for a timestamp before the last one and warns of an old one; newer clients send none with commands. */
function unsigned(state: State): Unsigned {
  const now = BigInt(Date.now())
  if (now > state.timestamp) state.timestamp = now
  return { timestamp: state.timestamp, salt: 0n, signedPreview: false, previousMessages: [] }
}

function contentOf(packet: Clientbound<'1.19.1', 'player_chat'>): Text {
  const { plainMessage, filterTypeMask: mask } = packet
  if (!mask) return packet.unsignedChatContent ?? packet.formattedMessage ?? plainMessage
  return plainMessage.replace(/[^]/g, (unit, at: number) =>
    ((mask.at(at >> 6) ?? 0n) >> BigInt(at & 63)) & 1n ? '#' : unit,
  )
}

/**
 * 1.19.3 signs chat within a session, which an older server knows nothing of. Messages travel unsigned both ways, and
 * the server is answered as by a client that hides each signed one: nothing seen, and the last one received.
 */
export const unsignedChat = step(v1_19_1, v1_19_3, {
  state: (): State => ({ unacknowledged: 0, timestamp: 0n }),
  clientbound: {
    player_chat(packet, { state, send, reply }) {
      const { senderUuid: sender, signature, type, networkName: name, networkTargetName: target } = packet
      const isTracked = signature.length > 0 && /[^0-]/.test(sender)
      if (isTracked && ++state.unacknowledged >= ACKNOWLEDGE_EVERY) {
        state.unacknowledged = 0
        reply('message_acknowledgement', { previousMessages: [], lastRejectedMessage: { sender, signature } })
      }
      if (packet.filterType === FULLY_FILTERED) return null
      return send('profileless_chat', { message: contentOf(packet), type, name, target })
    },
    hide_message: drop('a message is deleted by its signature, which a newer client was not sent'),
    message_header: drop("a header only links a sender's signatures, which a newer client was not sent"),
    chat_preview: NO_PREVIEWS,
    should_display_chat_preview: NO_PREVIEWS,
  },
  serverbound: {
    chat_message: ({ message }, { state }) => ({ message, signature: Buffer.alloc(0), ...unsigned(state) }),
    chat_command: ({ command }, { state }) => ({ command, argumentSignatures: [], ...unsigned(state) }),
    message_acknowledgement: drop('the client is sent no signed message, and the server is acknowledged for it'),
    chat_session_update: drop('older servers have no chat sessions'),
  },
})
