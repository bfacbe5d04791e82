import { ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_20_2, v1_20_3 } = ProtocolVersion

function announceChunks(_: object, { sendAfter }: FromServer<'1.20.2', '1.20.3'>): void {
  sendAfter('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 })
}

/** From 1.20.3 the loading screen stays until the server says that chunks are coming. */
export const loadingScreen = step(v1_20_2, v1_20_3, {
  // The border comes with each new world, and after the several respawns of a proxy's server switch.
  watch: { clientbound: { login: announceChunks, respawn: announceChunks, initialize_world_border: announceChunks } },
})
