import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

/** 1.19.3 lets one packet do several things to the tab list, removes with another, and can keep a player off the list. */
export const tabList = step(v1_19_1, v1_19_3, {
  clientbound: {
    player_info({ action, data }, { send }) {
      if (action === 'remove_player') return send('player_remove', { players: data.map(({ uuid }) => uuid) })
      const adds = action === 'add_player'
      return {
        action: {
          add_player: adds,
          initialize_chat: false,
          update_game_mode: adds || action === 'update_game_mode',
          update_listed: adds,
          update_latency: adds || action === 'update_latency',
          update_display_name: adds || action === 'update_display_name',
        },
        data: data.map(({ uuid, name = '', properties = [], gamemode, ping, displayName }) => ({
          uuid,
          player: { name, properties },
          gamemode,
          listed: true,
          latency: ping,
          displayName,
        })),
      }
    },
  },
})
