import { cellsOf, ProtocolVersion, sectionsIn, step } from '@viahost/minecraft'

const { v1_16_4, v1_17 } = ProtocolVersion

const LIGHT_SECTIONS = 18

const bitSet = (mask: number): BigInt64Array => (mask === 0 ? new BigInt64Array(0) : BigInt64Array.of(BigInt(mask)))
const lightBits = (mask: number): BigInt64Array => bitSet(mask & (2 ** LIGHT_SECTIONS - 1))

/** Masks grew with the height of worlds, and a chunk can no longer be sent in part. */
export const wholeChunks = step(v1_16_4, v1_17, {
  clientbound: {
    map_chunk(packet, { send }) {
      const { x, z, biomes, chunkData, blockEntities } = packet
      if (packet.groundUp && biomes) return { ...packet, biomes, bitMap: bitSet(packet.bitMap & 0xffff) }
      chunkData.sections.forEach((section, y) => {
        if (!section) return
        const { palette } = section.blocks
        const records = Array.from(cellsOf(section.blocks), (index, cell) => {
          return { x: cell & 15, y: cell >> 8, z: (cell >> 4) & 15, state: palette[index] ?? 'air' }
        })
        send('multi_block_change', { chunkCoordinates: { x, y, z }, suppressLightUpdates: false, records })
      })
      for (const { type, nbtData, ...at } of blockEntities)
        send('tile_entity_data', { location: { x: x * 16 + at.x, y: at.y, z: z * 16 + at.z }, type, nbtData })
      return null
    },
    update_light({ data, ...packet }) {
      const [sky, block] = [packet.skyLightMask, packet.blockLightMask].map(
        (mask) => sectionsIn(mask, LIGHT_SECTIONS).length,
      )
      if (data.length < sky + block)
        throw new Error(`its masks name ${sky + block} sections, but it has ${data.length}`)
      return {
        ...packet,
        skyLightMask: lightBits(packet.skyLightMask),
        blockLightMask: lightBits(packet.blockLightMask),
        emptySkyLightMask: lightBits(packet.emptySkyLightMask),
        emptyBlockLightMask: lightBits(packet.emptyBlockLightMask),
        skyLight: data.slice(0, sky),
        blockLight: data.slice(sky, sky + block),
      }
    },
  },
})
