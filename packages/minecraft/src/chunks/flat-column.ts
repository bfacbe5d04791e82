/** A chunk's data in 1.8, which has no palettes: all blocks, all block light, all sky light, and the biomes. */
import { endianness } from 'node:os'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { Leg } from '../leg'
import type { ValueCodec } from '../values/value-codec'
import {
  BIOME_COLUMNS,
  readBiomes,
  sectionAt,
  sectionsIn,
  writeBiomes,
  type Column,
  type ColumnSection,
} from './column'
import { BRIGHT, DARK, LIGHT_BYTES } from './light'
import { BLOCKS_PER_SECTION, cellsOf, fromIds } from './paletted'
import { blockFormat } from './sections'

const SECTIONS = 16
const ID_BYTES = 2 * BLOCKS_PER_SECTION

/** One section's ids, which are little-endian on the wire. */
const ids = new Uint16Array(BLOCKS_PER_SECTION)
const idBytes = Buffer.from(ids.buffer)
const IS_BIG_ENDIAN = endianness() === 'BE'

function read(reader: Reader, leg: Leg, mask: number, isWhole: boolean, hasSkyLight: boolean): Column {
  const format = blockFormat(leg)
  const sections: Column['sections'] = []
  const sent = sectionsIn(mask, SECTIONS).map((index): ColumnSection => {
    idBytes.set(reader.bytes(ID_BYTES))
    if (IS_BIG_ENDIAN) idBytes.swap16()
    return (sections[index] = { blocks: fromIds(ids, format) })
  })
  for (const section of sent) section.blockLight = reader.bytes(LIGHT_BYTES)
  if (hasSkyLight) for (const section of sent) section.skyLight = reader.bytes(LIGHT_BYTES)
  return { sections, biomes: isWhole ? readBiomes(reader, leg) : undefined }
}

function write(writer: Writer, column: Column, leg: Leg, mask: number, isWhole: boolean, hasSkyLight: boolean): void {
  const sent = sectionsIn(mask, SECTIONS).map((index) => sectionAt(column, index))
  for (const { blocks } of sent) {
    const palette = blocks.palette.map((state) => leg.blockStateId(state))
    cellsOf(blocks).forEach((index, cell) => (ids[cell] = palette[index]))
    writer.rest(IS_BIG_ENDIAN ? idBytes.swap16() : idBytes)
  }
  for (const { blockLight = DARK } of sent) writer.rest(blockLight)
  if (hasSkyLight) for (const { skyLight = BRIGHT } of sent) writer.rest(skyLight)
  if (isWhole) writeBiomes(writer, column.biomes, leg)
}

export const flatColumn: ValueCodec<Buffer, Column, [mask: number, isWhole: boolean]> = {
  decode(data, leg, mask, isWhole) {
    // A chunk of the world just left may still come, so the size says more than the dimension does.
    const hasSkyLight = data.length >= sectionsIn(mask, SECTIONS).length * (ID_BYTES + 2 * LIGHT_BYTES)
    return read(new Reader(data), leg, mask, isWhole, hasSkyLight)
  },
  encode(column, leg, mask, isWhole) {
    const writer = new Writer()
    write(writer, column, leg, mask, isWhole, leg.dimension.hasSkyLight)
    return writer.finish()
  },
}

export const bulkColumns: ValueCodec<Buffer, Column[], [chunks: { bitMap: number }[], hasSkyLight: boolean]> = {
  decode(data, leg, chunks, hasSkyLight) {
    const reader = new Reader(data)
    reader.count(chunks.length * BIOME_COLUMNS)
    return chunks.map(({ bitMap }) => read(reader, leg, bitMap, true, hasSkyLight))
  },
  encode(columns, leg, chunks, hasSkyLight) {
    const writer = new Writer()
    chunks.forEach(({ bitMap }, index) => write(writer, columns[index], leg, bitMap, true, hasSkyLight))
    return writer.finish()
  },
}
