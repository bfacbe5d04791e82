import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

const SHOW_CREDITS = 1

export const session = step(v1_8, v1_9, {
  clientbound: { set_compression: drop('compression belongs to each leg, whose transport follows this packet') },
  serverbound: { settings: (packet) => packet },
  watch: {
    clientbound: {
      // 1.8 always shows the credits. Later clients skip them unless they are told.
      game_state_change(packet) {
        if (packet.reason === 'win_game') packet.gameMode = SHOW_CREDITS
      },
    },
  },
})
