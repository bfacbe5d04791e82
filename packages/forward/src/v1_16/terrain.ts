import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_15_2, v1_16 } = ProtocolVersion

export const trustedTerrain = step(v1_15_2, v1_16, {
  clientbound: {
    map_chunk: (packet) => ({ ...packet, ignoreOldData: packet.groundUp }),
    // The server's light is final, so the client need not work it out again along the chunk's edges.
    update_light: (packet) => ({ ...packet, trustEdges: true }),
  },
  serverbound: {
    // One name served for a jigsaw block and for the one that it joins.
    update_jigsaw_block: ({ location, name, pool, finalState }) => ({
      location,
      attachmentType: name,
      targetPool: pool,
      finalState,
    }),
    generate_structure: drop('A jigsaw block cannot be told to generate before 1.16'),
  },
})
