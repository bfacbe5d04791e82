import { drop } from '@viahost/core'
import { ProtocolVersion, step, truncated } from '@viahost/minecraft'
import { MAX_CHAT_LENGTH } from '../shared/chat-limits'

const { v1_18_2, v1_19 } = ProtocolVersion

const ACTION_BAR_POSITION = 2
/** Their ids in vanilla's `chat_type` registry of 1.19. */
export const CHAT_TYPES = { system: 1, game_info: 2 }

/** 1.19 tells signed chat from the server's messages, and commands from chat. An older server signs nothing. */
export const systemChat = step(v1_18_2, v1_19, {
  clientbound: {
    chat: ({ message, position }, { send }) =>
      send('system_chat', {
        content: message,
        type: position === ACTION_BAR_POSITION ? CHAT_TYPES.game_info : CHAT_TYPES.system,
      }),
    // A player's key is optional.
    player_info: (packet) => packet,
  },
  serverbound: {
    chat_message: ({ message }, { send }) => send('chat', { message: truncated(message, MAX_CHAT_LENGTH) }),
    chat_command: ({ command }, { send }) => send('chat', { message: truncated(`/${command}`, MAX_CHAT_LENGTH) }),
    chat_preview: drop('older servers cannot preview chat'),
  },
})
