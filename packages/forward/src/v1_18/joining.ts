import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_17_1, v1_18 } = ProtocolVersion

/** Older servers simulate all that they show. */
export const joining = step(v1_17_1, v1_18, {
  clientbound: { login: (packet) => ({ ...packet, simulationDistance: packet.viewDistance }) },
  serverbound: { settings: (packet) => packet },
  watch: {
    clientbound: {
      update_view_distance: ({ viewDistance }, { sendAfter }) =>
        sendAfter('simulation_distance', { distance: viewDistance }),
    },
  },
  // Their data names the block in every version.
  standIns: { particle_type: { barrier: 'block_marker', light: 'block_marker' } },
})
