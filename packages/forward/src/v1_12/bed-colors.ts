import { ProtocolVersion, step } from '@viahost/minecraft'
import { blockEntitiesIn } from '../shared/chunk-positions'

const { v1_11_1, v1_12 } = ProtocolVersion

const RED = 14

/** Beds got colours, and with them a block entity, without which they are invisible. */
export const bedColors = step(v1_11_1, v1_12, {
  clientbound: {
    map_chunk(packet) {
      const beds = blockEntitiesIn(packet.chunkData, (block) => (block === 'red_bed' ? 'bed' : undefined))
      const colored = beds.map((bed) => ({ ...bed, nbtData: { color: RED } }))
      return { ...packet, blockEntities: [...packet.blockEntities, ...colored] }
    },
  },
})
