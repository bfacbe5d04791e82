import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_4, v1_20 } = ProtocolVersion

export const relitTerrain = step(v1_19_4, v1_20, {
  clientbound: {
    // The new light engine takes no hints.
    map_chunk: (packet) => packet,
    update_light: (packet) => packet,
    multi_block_change: (packet) => packet,
    open_sign_entity: (packet) => ({ ...packet, isFrontText: true }),
  },
  // Clients edit only the side that the server opened.
  serverbound: { update_sign: (packet) => (packet.isFrontText ? packet : null) },
})
