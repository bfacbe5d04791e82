import { ProtocolVersion, step } from '@viahost/minecraft'
import { chunkKey, MAX_LOADED_CHUNKS } from '../shared/chunk-positions'

const { v1_21, v1_21_2 } = ProtocolVersion

/** 1.21.2 goes on drawing the old terrain when a chunk is replaced, unless it is unloaded first. */
export const chunks = step(v1_21, v1_21_2, {
  state: () => ({ loaded: new Set<number>(), world: '', bundling: false }),
  watch: {
    clientbound: {
      map_chunk({ x, z }, { state, send, sendAfter }) {
        if (state.loaded.size >= MAX_LOADED_CHUNKS) state.loaded.clear()
        if (!state.loaded.has(chunkKey(x, z))) return void state.loaded.add(chunkKey(x, z))
        // In one bundle, or the player could fall through the gap. Bundles do not nest.
        if (!state.bundling) send('bundle_delimiter', {})
        send('unload_chunk', { chunkX: x, chunkZ: z })
        if (!state.bundling) sendAfter('bundle_delimiter', {})
      },
      unload_chunk: ({ chunkX, chunkZ }, { state }) => void state.loaded.delete(chunkKey(chunkX, chunkZ)),
      bundle_delimiter: (_, { state }) => void (state.bundling = !state.bundling),
      login: ({ worldState }, { state }) => void Object.assign(state, { loaded: new Set(), world: worldState.name }),
      respawn({ worldState }, { state }) {
        if (worldState.name !== state.world) Object.assign(state, { loaded: new Set(), world: worldState.name })
      },
    },
  },
})
