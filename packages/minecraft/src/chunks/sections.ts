import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { Leg } from '../leg'
import type { BlockState } from '../registries/block-states'
import type { ValueCodec } from '../values/value-codec'
import { ProtocolVersion } from '../versions'
import { BLOCKS_PER_SECTION, filledWith, MIN_BLOCK_BITS, readPaletted, usesOf, writePaletted } from './paletted'
import type { Paletted, PaletteFormat } from './paletted'

/** 16 x 16 x 16 blocks. */
export interface Section {
  blockCount: number
  /** Sent since 26.1, and counted when a receiver needs it. */
  fluidCount?: number
  blocks: Paletted<BlockState>
  /** Positions in the server's biome registry, which steps never reorder. */
  biomes: Paletted<number>
}

const BIOME_CELLS = 64
const AIRS = new Set(['air', 'cave_air', 'void_air'])
/** Corals and conduits had no properties in 1.13, where they were always under water. */
const WET =
  /waterlogged=true|^(water|lava|bubble_column|kelp|kelp_plant|seagrass|tall_seagrass)\b|^(\w+_coral|conduit)$/

export function blockFormat(leg: Leg): PaletteFormat<BlockState> {
  return {
    cells: BLOCKS_PER_SECTION,
    minBits: MIN_BLOCK_BITS,
    maxBits: 8,
    lengthPrefixed: leg.version.olderThan(ProtocolVersion.v1_21_5),
    registrySize: () => leg.blockStates.count,
    entryOf: (id) => leg.blockStateOf(id),
    idOf: (state) => leg.blockStateId(state),
  }
}

function biomeFormat(leg: Leg): PaletteFormat<number> {
  return {
    ...blockFormat(leg),
    cells: BIOME_CELLS,
    minBits: 1,
    maxBits: 3,
    registrySize: () => leg.registry('worldgen/biome').names.filter(Boolean).length,
    entryOf: (id) => id,
    idOf: (id) => id,
  }
}

export function holdsFluid(state: BlockState): boolean {
  return WET.test(state)
}

export function isAir(state: BlockState): boolean {
  return AIRS.has(state)
}

export function countBlocks(blocks: Paletted<BlockState>, counted: (state: BlockState) => boolean): number {
  const uses = usesOf(blocks)
  return blocks.palette.reduce((sum, state, index) => sum + (counted(state) ? uses[index] : 0), 0)
}

export function nonAirCount(blocks: Paletted<BlockState>): number {
  return BLOCKS_PER_SECTION - (blocks.palette.some(isAir) ? countBlocks(blocks, isAir) : 0)
}

/** Older servers count a wet block twice among the non-air ones, so a section with fluid is counted afresh. */
function counts({ blockCount, fluidCount, blocks }: Section): [blocks: number, fluids: number] {
  if (fluidCount !== undefined) return [blockCount, fluidCount]
  if (!blocks.palette.some(holdsFluid)) return [blockCount, 0]
  return [nonAirCount(blocks), countBlocks(blocks, holdsFluid)]
}

/** Reads one entry for each section of the current dimension. Vanilla may pad the data, so the end is no guide. */
function readColumn<Entry>(data: Buffer, leg: Leg, read: (reader: Reader) => Entry, missing: () => Entry): Entry[] {
  const reader = new Reader(data)
  return Array.from({ length: leg.dimension.height >> 4 }, () => (reader.remaining > 0 ? read(reader) : missing()))
}

export const sections: ValueCodec<Buffer, Section[]> = {
  decode(data, leg) {
    const [blocks, biomes] = [blockFormat(leg), biomeFormat(leg)]
    const hasFluidCount = leg.version.newerThanOrEqualTo(ProtocolVersion.v26_1)
    const read = (reader: Reader): Section => ({
      blockCount: reader.i16(),
      fluidCount: hasFluidCount ? reader.i16() : undefined,
      blocks: readPaletted(reader, blocks),
      biomes: readPaletted(reader, biomes),
    })
    return readColumn(data, leg, read, () => ({ blockCount: 0, blocks: filledWith('air'), biomes: filledWith(0) }))
  },
  encode(column, leg) {
    const [blocks, biomes] = [blockFormat(leg), biomeFormat(leg)]
    const hasFluidCount = leg.version.newerThanOrEqualTo(ProtocolVersion.v26_1)
    const writer = new Writer(column.reduce((size, section) => size + section.blocks.indexes.length + 128, 0))
    for (const section of column) {
      for (const count of hasFluidCount ? counts(section) : [section.blockCount]) writer.i16(count)
      writePaletted(writer, section.blocks, blocks)
      writePaletted(writer, section.biomes, biomes)
    }
    return writer.finish()
  },
  same: (sender, receiver) =>
    sender.data.blockStates === receiver.data.blockStates &&
    [ProtocolVersion.v1_21_5, ProtocolVersion.v26_1].every(
      (change) => sender.olderThan(change) === receiver.olderThan(change),
    ),
}

export const sectionBiomes: ValueCodec<Buffer, Paletted<number>[]> = {
  decode(data, leg) {
    const format = biomeFormat(leg)
    return readColumn(
      data,
      leg,
      (reader) => readPaletted(reader, format),
      () => filledWith(0),
    )
  },
  encode(column, leg) {
    const format = biomeFormat(leg)
    const writer = new Writer()
    for (const biomes of column) writePaletted(writer, biomes, format)
    return writer.finish()
  },
}
