import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_20_3, v1_20_5 } = ProtocolVersion

type Context = FromServer<'1.20.3', '1.20.5', { extended: boolean }>

const CREATIVE = 1

function setReach(creative: boolean, { state, server, sendAfter }: Context): void {
  if (!creative && !state.extended) return
  state.extended = creative
  sendAfter('entity_update_attributes', {
    entityId: server.playerId,
    properties: [
      { key: 'block_interaction_range', value: creative ? 5 : 4.5, modifiers: [] },
      { key: 'entity_interaction_range', value: creative ? 5 : 3, modifiers: [] },
    ],
  })
}

/** 1.20.5 made reach an attribute, so the longer one of creative mode must come from the server. */
export const reach = step(v1_20_3, v1_20_5, {
  state: () => ({ extended: false }),
  watch: {
    clientbound: {
      login: ({ worldState }, context) => setReach(worldState.gamemode === 'creative', context),
      respawn: ({ worldState }, context) => setReach(worldState.gamemode === 'creative', context),
      game_state_change({ reason, gameMode }, context) {
        if (reason === 'change_game_mode') setReach(gameMode === CREATIVE, context)
      },
    },
  },
})
