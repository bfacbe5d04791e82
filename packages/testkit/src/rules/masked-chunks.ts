import { readColumnBiomes, readMaskedSections } from '../game/masked-columns'
import { BIOMES_IN_SECTION, BLOCKS_IN_SECTION, SectionError, SectionReader } from '../game/sections'
import { V } from '../game/versions'
import { ClientChunk } from '../judge/chunk'
import type { Court, RuleSet } from '../judge/rule-set'
import type { Params } from '../schema/codec'
import { checkBiomes, checkBlocks, checkHeightmaps, dimensionOf, setBits } from './chunk-parts'

/** Takes one chunk from the reader. One that is not full only replaces sections of the chunk that the client has. */
function readChunk(court: Court, reader: SectionReader, params: Params, hasSkyLight: boolean): void {
  const { protocol, game, model, report } = court
  const { x, z, groundUp = true } = params
  const { minY, height } = dimensionOf(court)
  const places = setBits(params.bitMap)
  const beyond = places.find((place) => place >= height / 16)
  if (beyond !== undefined) return report(protocol < V.v1_17 ? 39 : 32, `section ${beyond} is above the world`)

  const sent = readMaskedSections(game, reader, places.length, hasSkyLight)
  sent.forEach((section, index) => checkBlocks(court, section, `section ${places[index]}`))
  if (groundUp) {
    const cells = protocol < V.v1_15 ? readColumnBiomes(game, reader) : Int32Array.from(params.biomes)
    const expected = (height / 16) * BIOMES_IN_SECTION
    if (protocol >= V.v1_15 && cells.length !== expected)
      report(33, `there are ${cells.length} biomes, not ${expected}`)
    checkBiomes(court, cells, 'the chunk')
    const sections = Array.from({ length: height / 16 }, (_, place) => ({
      nonAirCount: 0,
      blocks: new Int32Array(BLOCKS_IN_SECTION),
      biomes: protocol < V.v1_15 ? cells : cells.subarray(place * BIOMES_IN_SECTION, (place + 1) * BIOMES_IN_SECTION),
    }))
    model.chunks.set(`${x},${z}`, new ClientChunk(game, x, z, minY, sections))
  }
  const chunk = model.chunks.get(`${x},${z}`)
  if (chunk) places.forEach((place, index) => Object.assign(chunk.sections[place], sent[index]))
}

/** Parses the chunks of the versions before 1.18. */
export const maskedChunks: RuleSet = (court) => {
  const { protocol, game, model, report } = court
  if (protocol >= V.v1_18) return {}
  const readAll = (data: Buffer, chunks: Params[], hasSkyLight: boolean): void => {
    const reader = new SectionReader(game, data)
    try {
      for (const chunk of chunks) readChunk(court, reader, chunk, hasSkyLight)
    } catch (error) {
      if (!(error instanceof SectionError)) throw error
      return report(error.rule, `a section ${error.message}`)
    }
    if (!reader.onlyPaddingIsLeft) report(32, 'there is data after the last section')
  }
  return {
    received: {
      map_chunk(params) {
        const { x, z, groundUp, bitMap, chunkData } = params
        if (protocol < V.v1_9 && groundUp && bitMap === 0) return void model.chunks.delete(`${x},${z}`)
        if (protocol >= V.v1_14) checkHeightmaps(court, params)
        readAll(chunkData, [params], dimensionOf(court).hasSkyLight)
      },
      map_chunk_bulk: ({ data, meta, skyLightSent }) => readAll(data, meta, skyLightSent),
    },
  }
}
