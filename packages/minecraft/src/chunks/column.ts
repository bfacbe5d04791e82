/** A chunk's data until 1.18, when a mask said which sections it has. */
import { CodecError } from '../codec/errors'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import { before, unchangedBetween } from '../items/end'
import type { Leg } from '../leg'
import type { BlockState } from '../registries/block-states'
import { sameBlockStates } from '../values/blocks'
import type { ValueCodec } from '../values/value-codec'
import { knownBiome, PLAINS } from './biome-ids'
import { BRIGHT, DARK, LIGHT_BYTES } from './light'
import { readPaletted, writePaletted, type Paletted, type PaletteFormat } from './paletted'
import { blockFormat, nonAirCount } from './sections'

export interface ColumnSection {
  blocks: Paletted<BlockState>
  /** Sent since 1.14, and counted when a receiver needs it. */
  blockCount?: number
  /** Light lay beside the blocks until 1.14. */
  blockLight?: Buffer
  skyLight?: Buffer
}

export interface Column {
  /** From the bottom up, with a gap for each section that was not sent. */
  sections: (ColumnSection | undefined)[]
  /** Until 1.15 a whole chunk ends in a biome for each of its 256 columns, x running fastest. */
  biomes?: number[]
}

export const BIOME_COLUMNS = 256
/** The game had more states than `id << 4 | meta` can number, and sized its ids for all of them. */
const LEGACY_ID_SPACE = 2 ** 13

/** The sections that a mask names, of the `limit` that there are. */
export function sectionsIn(mask: number | BigInt64Array, limit: number): number[] {
  const has = (index: number): boolean =>
    typeof mask === 'number'
      ? index < 32 && ((mask >>> index) & 1) === 1
      : (((mask[index >> 6] ?? 0n) >> BigInt(index & 63)) & 1n) === 1n
  const indexes: number[] = []
  for (let index = 0; index < limit; index++) if (has(index)) indexes.push(index)
  return indexes
}

export function readBiomes(reader: Reader, leg: Leg): number[] {
  const isWide = !before(leg, '1.13')
  // Some servers leave them out of an empty chunk.
  if (reader.remaining === 0) return new Array<number>(BIOME_COLUMNS).fill(PLAINS)
  const biomes: number[] = []
  for (let sent = NaN, known = PLAINS; biomes.length < BIOME_COLUMNS; biomes.push(known)) {
    const id = isWide ? reader.i32() : reader.u8()
    if (id !== sent) [sent, known] = [id, knownBiome(id, leg)]
  }
  return biomes
}

export function writeBiomes(writer: Writer, biomes: number[] | undefined, leg: Leg): void {
  const isWide = !before(leg, '1.13')
  for (const id of biomes ?? new Array<number>(BIOME_COLUMNS).fill(PLAINS)) writer[isWide ? 'i32' : 'u8'](id)
}

export function sectionAt({ sections }: Column, index: number): ColumnSection {
  const section = sections[index]
  if (!section) throw new CodecError(`the mask names section ${index}, which the chunk lacks`)
  return section
}

function formatOf(leg: Leg): PaletteFormat<BlockState> {
  const isLegacy = before(leg, '1.13')
  return {
    ...blockFormat(leg),
    spanning: before(leg, '1.16'),
    alwaysIndexed: true,
    emptyPalette: isLegacy,
    registrySize: () => (isLegacy ? LEGACY_ID_SPACE : leg.blockStates.count),
  }
}

const sameFormat = unchangedBetween('1.13', '1.14', '1.15', '1.16')

/** From 1.9 on. Vanilla may pad the data, so the end is no guide. */
export const column: ValueCodec<Buffer, Column, [mask: number | BigInt64Array, isWhole?: boolean]> = {
  decode(data, leg, mask, isWhole) {
    const [reader, format, hasLight] = [new Reader(data), formatOf(leg), before(leg, '1.14')]
    const sections: Column['sections'] = []
    for (const index of sectionsIn(mask, leg.dimension.height >> 4)) {
      sections[index] = {
        blockCount: hasLight ? undefined : reader.i16(),
        blocks: readPaletted(reader, format),
        blockLight: hasLight ? reader.bytes(LIGHT_BYTES) : undefined,
        skyLight: hasLight && leg.dimension.hasSkyLight ? reader.bytes(LIGHT_BYTES) : undefined,
      }
    }
    return { sections, biomes: isWhole && before(leg, '1.15') ? readBiomes(reader, leg) : undefined }
  },
  encode(sent, leg, mask, isWhole) {
    const [format, hasLight] = [formatOf(leg), before(leg, '1.14')]
    const writer = new Writer(sent.sections.length * 4 * LIGHT_BYTES)
    for (const index of sectionsIn(mask, leg.dimension.height >> 4)) {
      const { blocks, blockCount, blockLight = DARK, skyLight = BRIGHT } = sectionAt(sent, index)
      if (!hasLight) writer.i16(blockCount ?? nonAirCount(blocks))
      writePaletted(writer, blocks, format)
      if (hasLight) writer.rest(blockLight)
      if (hasLight && leg.dimension.hasSkyLight) writer.rest(skyLight)
    }
    if (isWhole && before(leg, '1.15')) writeBiomes(writer, sent.biomes, leg)
    return writer.finish()
  },
  same: (sender, receiver) => sameBlockStates(sender, receiver) && sameFormat(sender, receiver),
}
