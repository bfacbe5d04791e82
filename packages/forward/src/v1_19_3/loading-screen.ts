import { ProtocolVersion, step, type Clientbound, type FromServer } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

interface State {
  loading: boolean
  spawn: Clientbound<'1.19.1', 'spawn_position'>
}

function startLoading(_: object, { state }: FromServer<'1.19.1', '1.19.3', State>): void {
  state.loading = true
}

/** From 1.19.3 the loading screen stays until the spawn position comes, which older servers do not always repeat. */
export const loadingScreen = step(v1_19_1, v1_19_3, {
  state: (): State => ({ loading: false, spawn: { location: { x: 8, y: 64, z: 8 }, angle: 0 } }),
  watch: {
    clientbound: {
      login: startLoading,
      respawn: startLoading,
      spawn_position: (spawn, { state }) => void Object.assign(state, { loading: false, spawn: { ...spawn } }),
      position(_, { state, sendAfter }) {
        if (state.loading) sendAfter('spawn_position', { ...state.spawn })
        state.loading = false
      },
    },
  },
})
