import { SectionError, SectionReader } from '../game/sections'
import { V } from '../game/versions'
import { ClientChunk } from '../judge/chunk'
import type { Court, RuleSet } from '../judge/rule-set'
import { checkBiomes, checkBlocks, checkHeightmaps, checkLight, dimensionOf } from './chunk-parts'

const LAST_OLD_SECTION = 15

/** Reads one value for each section of the dimension, or none if the data is malformed. */
function readColumn<T>(court: Court, data: Buffer, read: (reader: SectionReader, label: string) => T): T[] | undefined {
  const { game, model, report } = court
  const count = dimensionOf(court).height / 16
  const reader = new SectionReader(game, data, model.registries.get('worldgen/biome')?.length)
  const column: T[] = []
  try {
    while (column.length < count) column.push(read(reader, `section ${column.length}`))
  } catch (error) {
    if (!(error instanceof SectionError)) throw error
    report(error.rule, `section ${column.length} of ${count} ${error.message}`)
    return undefined
  }
  if (!reader.onlyPaddingIsLeft) report(32, `there is data after the dimension's ${count} sections`)
  return column
}

/** Parses the chunks of 1.18 and later, and keeps those of every version up to date in the model. */
export const chunkContents: RuleSet = (court) => {
  const { protocol, game, model, report } = court
  const setState = (x: number, y: number, z: number, state: number): void =>
    model.chunks.get(`${x >> 4},${z >> 4}`)?.setState(x, y, z, state)
  return {
    received: {
      map_chunk(params) {
        if (protocol < V.v1_18) return
        checkHeightmaps(court, params)
        checkLight(court, params)
        const { x, z, chunkData } = params
        const sections = readColumn(court, chunkData, (reader, label) => {
          const section = reader.readSection()
          checkBlocks(court, section, label)
          checkBiomes(court, section.biomes, label)
          return section
        })
        const { minY } = dimensionOf(court)
        if (sections) model.chunks.set(`${x},${z}`, new ClientChunk(game, x, z, minY, sections))
      },
      chunk_biomes({ biomes: columns }) {
        for (const { position, data } of columns) {
          const sections = model.chunks.get(`${position.x},${position.z}`)?.sections
          readColumn(court, data, (reader) => reader.readBiomes())?.forEach((biomes, index) => {
            checkBiomes(court, biomes, `section ${index}`)
            if (sections) sections[index].biomes = biomes
          })
        }
      },
      update_light: (params) => checkLight(court, params),
      unload_chunk: ({ chunkX, chunkZ }) => model.chunks.delete(`${chunkX},${chunkZ}`),
      block_change: ({ location: { x, y, z }, type }) => setState(x, y, z, type),
      multi_block_change({ chunkCoordinates, chunkX, chunkZ, records }) {
        if (!chunkCoordinates) {
          for (const { horizontalPos, y, blockId } of records) {
            setState(chunkX * 16 + (horizontalPos >> 4), y, chunkZ * 16 + (horizontalPos & 15), blockId)
          }
          return
        }
        const { x, y, z } = chunkCoordinates
        if (protocol < V.v1_17 && (y < 0 || y > LAST_OLD_SECTION)) report(39, `section ${y} is outside the world`)
        for (const record of records.map(Number)) {
          const state = Math.floor(record / 4096)
          setState(x * 16 + ((record >> 8) & 15), y * 16 + (record & 15), z * 16 + ((record >> 4) & 15), state)
        }
      },
    },
  }
}
