import { ProtocolVersion, step, type BlockChange } from '@viahost/minecraft'
import { biomeFilter } from '../shared/known-biomes'

const { v1_16_1, v1_16_2 } = ProtocolVersion

export const sectionChanges = step(v1_16_1, v1_16_2, {
  clientbound: {
    map_chunk: (packet, ends) => ({ ...packet, biomes: packet.biomes?.map(biomeFilter(ends)) }),
    // Changes come for one section at a time, no longer for a chunk.
    multi_block_change({ chunkX: x, chunkZ: z, records }, { send }) {
      const sections: BlockChange[][] = []
      for (const { horizontalPos, y, blockId } of records)
        (sections[y >> 4] ??= []).push({ x: horizontalPos >> 4, y: y & 15, z: horizontalPos & 15, state: blockId })
      sections.forEach((changes, y) =>
        send('multi_block_change', { chunkCoordinates: { x, y, z }, suppressLightUpdates: false, records: changes }),
      )
      return null
    },
  },
})
