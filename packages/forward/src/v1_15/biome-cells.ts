import { PLAINS, ProtocolVersion, step } from '@viahost/minecraft'

const { v1_14_4, v1_15 } = ProtocolVersion

const CELLS = 1024

/** A biome now fills a cell of 4 x 4 x 4 blocks. Each cell takes that of a column in its middle. */
export const biomeCells = step(v1_14_4, v1_15, {
  clientbound: {
    map_chunk(packet) {
      if (!packet.groundUp) return { ...packet, biomes: undefined }
      const biomes = new Array<number>(CELLS)
      for (let cell = 0; cell < 16; cell++)
        biomes[cell] = packet.chunkData.biomes?.[((cell >> 2) * 4 + 2) * 16 + (cell & 3) * 4 + 2] ?? PLAINS
      for (let cell = 16; cell < CELLS; cell++) biomes[cell] = biomes[cell & 15]
      return { ...packet, biomes }
    },
  },
})
