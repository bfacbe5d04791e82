import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_21_5, v1_21_6 } = ProtocolVersion

const NO_CUSTOM_CLICKS = drop('older servers send nothing that has a custom click')

export const packets = step(v1_21_5, v1_21_6, {
  state: () => ({ sneaking: false }),
  watch: {
    clientbound: {
      login: (_, { state }) => void (state.sneaking = false),
      // Only a player whose entity data is kept goes on sneaking.
      respawn: ({ copyMetadata }, { state }) => void (state.sneaking &&= (copyMetadata & 2) !== 0),
    },
    serverbound: {
      // Sneaking is now one of the keys, and has no action of its own.
      player_input({ inputs: { shift } }, { state, server, send }) {
        if (shift === state.sneaking) return
        state.sneaking = shift
        send('entity_action', {
          entityId: server.playerId,
          actionId: shift ? 'start_sneaking' : 'stop_sneaking',
          jumpBoost: 0,
        })
      },
    },
  },
  serverbound: {
    // The game mode switcher used to type the command.
    change_gamemode: ({ mode }, { send }) => send('chat_command', { command: `gamemode ${mode}` }),
    custom_click_action: NO_CUSTOM_CLICKS,
    'configuration.custom_click_action': NO_CUSTOM_CLICKS,
  },
  standIns: { sound_event: { 'entity.puffer_fish.ambient': 'intentionally_empty' } },
})
