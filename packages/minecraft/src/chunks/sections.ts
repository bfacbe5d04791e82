import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { Leg } from '../leg'
import { blockOf, type BlockState } from '../registries/block-states'
import type { ValueCodec } from '../values/value-codec'
import { ProtocolVersion } from '../versions'
import { unpack } from './packing'
import { filledWith, readPaletted, writePaletted, type Paletted, type PaletteFormat } from './paletted'

/** 16 x 16 x 16 blocks. */
export interface Section {
  blockCount: number
  /** Sent since 26.1, and counted when a receiver needs it. */
  fluidCount?: number
  blocks: Paletted<BlockState>
  /** Positions in the server's biome registry, which steps never reorder. */
  biomes: Paletted<number>
}

const BLOCKS = 4096
const BIOME_CELLS = 64
const AIRS = new Set(['air', 'cave_air', 'void_air'])
const ALWAYS_WET = new Set(['water', 'lava', 'bubble_column', 'kelp', 'kelp_plant', 'seagrass', 'tall_seagrass'])

function blockFormat(leg: Leg): PaletteFormat<BlockState> {
  return {
    cells: BLOCKS,
    minBits: 4,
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

function holdsFluid(state: BlockState): boolean {
  return state.includes('waterlogged=true') || ALWAYS_WET.has(blockOf(state))
}

/** Older servers count a wet block twice among the non-air ones, so a section with fluid is counted afresh. */
function counts({ blockCount, fluidCount, blocks }: Section): [blocks: number, fluids: number] {
  if (fluidCount !== undefined) return [blockCount, fluidCount]
  if (!blocks.palette.some(holdsFluid)) return [blockCount, 0]
  const uses = new Uint16Array(blocks.palette.length)
  for (const index of unpack(blocks.indexes, blocks.bits, BLOCKS)) uses[index]++
  const total = (counted: (state: BlockState) => boolean): number =>
    blocks.palette.reduce((sum, state, index) => sum + (counted(state) ? uses[index] : 0), 0)
  return [total((state) => !AIRS.has(state)), total(holdsFluid)]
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
