import { readVarInt, varIntBytes } from '../schema/datatypes'
import type { GameData } from './game-data'
import { V } from './versions'

export const BLOCKS_IN_SECTION = 4096
export const BIOMES_IN_SECTION = 64

export interface Section {
  nonAirCount: number
  /** From 26.1. */
  fluidCount?: number
  /** State ids, by `(y * 16 + z) * 16 + x`. */
  blocks: Int32Array
  /** Biome ids, by `(y * 4 + z) * 4 + x`; before 1.15 those of the whole column, by `z * 16 + x`. */
  biomes: Int32Array
}

/** Chunk data that breaks the numbered rule. */
export class SectionError extends Error {
  constructor(
    readonly rule: number,
    message: string,
  ) {
    super(message)
  }
}

export const bitsFor = (count: number): number => Math.ceil(Math.log2(count))
export const longsFor = (cells: number, bits: number): number => (bits ? Math.ceil(cells / Math.floor(64 / bits)) : 0)

/** Through 1.15.2 values run across the boundaries of longs. */
export const packedLongs = (protocol: number, cells: number, bits: number): number =>
  protocol < V.v1_16 ? Math.ceil((cells * bits) / 64) : longsFor(cells, bits)

/** Where the lowest bit of a cell lies, counting 64 for each long. */
const bitOffset = (protocol: number, cell: number, bits: number): number =>
  protocol < V.v1_16 ? cell * bits : ((cell / ((64 / bits) | 0)) | 0) * 64 + (cell % ((64 / bits) | 0)) * bits

/** The values that occur, in order of first appearance. Most cells repeat the one before. */
export function distinct(cells: Int32Array): number[] {
  const seen = new Set<number>()
  for (let cell = 0; cell < cells.length; cell++)
    if (cell === 0 || cells[cell] !== cells[cell - 1]) seen.add(cells[cell])
  return [...seen]
}

interface Storage {
  what: string
  cells: number
  minBits: number
  maxPaletteBits: number
  /** Unknown where the judge has not seen the biomes. */
  directBits?: number
}

const blockStorage = (game: GameData): Storage => ({
  what: 'block',
  cells: BLOCKS_IN_SECTION,
  minBits: 4,
  maxPaletteBits: 8,
  // The old registry had room for more blocks than it held.
  directBits: game.protocol < V.v1_13 ? 13 : bitsFor(game.idRange('block_state')[1] + 1),
})

const biomeStorage = (biomeCount?: number): Storage => ({
  what: 'biome',
  cells: BIOMES_IN_SECTION,
  minBits: 1,
  maxPaletteBits: 3,
  directBits: biomeCount && bitsFor(biomeCount),
})

export class SectionReader {
  private offset = 0

  constructor(
    private readonly game: GameData,
    private readonly data: Buffer,
    private readonly biomeCount?: number,
  ) {}

  /** Vanilla servers overestimate the size and leave zeros behind the last section. */
  get onlyPaddingIsLeft(): boolean {
    return this.data.subarray(this.offset).every((byte) => byte === 0)
  }

  readSection(): Section {
    const nonAirCount = this.take(2).readInt16BE()
    const fluidCount = this.game.protocol >= V.v26_1 ? this.take(2).readInt16BE() : undefined
    return { nonAirCount, fluidCount, blocks: this.readBlocks(), biomes: this.readBiomes() }
  }

  readBlocks(): Int32Array {
    return this.readCells(blockStorage(this.game))
  }

  readBiomes(): Int32Array {
    return this.readCells(biomeStorage(this.biomeCount))
  }

  private readCells({ what, cells, minBits, maxPaletteBits, directBits }: Storage): Int32Array {
    const { protocol } = this.game
    const [bits] = this.take(1)
    const direct = bits > maxPaletteBits
    if (direct ? bits !== (directBits ?? Math.min(bits, 31)) : (bits > 0 || protocol < V.v1_18) && bits < minBits) {
      const single = protocol < V.v1_18 ? '' : '0, '
      throw new SectionError(
        31,
        `has ${bits} bits for each ${what}, not ${single}${minBits} to ${maxPaletteBits} or ${directBits}`,
      )
    }
    // The length of the palette that is not there.
    if (direct && protocol < V.v1_13) this.readVarInt()
    const paletteSize = direct ? 0 : bits === 0 ? 1 : this.readVarInt()
    if (paletteSize < 0 || paletteSize > 2 ** bits) {
      throw new SectionError(31, `has a ${what} palette of ${paletteSize} for ${bits} bits`)
    }
    const palette = Array.from({ length: paletteSize }, () => this.readVarInt())
    const longCount = packedLongs(protocol, cells, bits)
    const announced = protocol < V.v1_21_5 ? this.readVarInt() : longCount
    if (announced !== longCount) {
      const packing = protocol < V.v1_16 ? 'unpadded' : 'padded'
      throw new SectionError(
        29,
        `packs its ${what}s into ${announced} longs, ${bits} ${packing} bits take ${longCount}`,
      )
    }
    const values = new Int32Array(cells)
    if (bits === 0) return values.fill(palette[0])
    const longs = this.take(longCount * 8)
    const words = Int32Array.from({ length: longCount * 2 }, (_, index) => longs.readInt32BE((index ^ 1) * 4))
    const mask = 2 ** bits - 1
    for (let cell = 0; cell < cells; cell++) {
      const at = bitOffset(protocol, cell, bits)
      const shift = at & 31
      const spill = shift + bits > 32 ? words[(at >> 5) + 1] << (32 - shift) : 0
      const value = ((words[at >> 5] >>> shift) | spill) & mask
      if (!direct && value >= paletteSize) {
        throw new SectionError(31, `uses index ${value} of a ${what} palette of ${paletteSize}`)
      }
      values[cell] = direct ? value : palette[value]
    }
    return values
  }

  private readVarInt(): number {
    const candidate = this.data.subarray(this.offset, this.offset + 5)
    if (candidate.every((byte) => byte >= 0x80)) throw new SectionError(32, 'is cut short or malformed')
    const { value, size } = readVarInt(candidate, 0)
    this.offset += size
    return value
  }

  take(length: number): Buffer {
    if (this.offset + length > this.data.length) throw new SectionError(32, 'is missing or cut short')
    return this.data.subarray(this.offset, (this.offset += length))
  }
}

function writeCells(protocol: number, values: Int32Array, { minBits, maxPaletteBits, directBits }: Storage): Buffer {
  const palette = distinct(values)
  const direct = bitsFor(palette.length) > maxPaletteBits
  const bits =
    palette.length === 1 && protocol >= V.v1_18 ? 0 : direct ? directBits! : Math.max(minBits, bitsFor(palette.length))
  const longs = Buffer.alloc(packedLongs(protocol, values.length, bits) * 8)
  for (let cell = 0; bits > 0 && cell < values.length; cell++) {
    const stored = direct ? values[cell] : palette.indexOf(values[cell])
    for (let bit = 0, at = bitOffset(protocol, cell, bits); stored >> bit; bit++, at++) {
      longs[(at >> 3) ^ 7] |= ((stored >> bit) & 1) << (at & 7)
    }
  }
  const header = direct ? (protocol < V.v1_13 ? [0] : []) : bits === 0 ? palette : [palette.length, ...palette]
  if (protocol < V.v1_21_5) header.push(longs.length / 8)
  return Buffer.concat([Buffer.of(bits), ...header.map(varIntBytes), longs])
}

export const writeBlocks = (game: GameData, blocks: Int32Array): Buffer =>
  writeCells(game.protocol, blocks, blockStorage(game))

export const writeBiomes = (game: GameData, biomes: Int32Array, biomeCount: number): Buffer =>
  writeCells(game.protocol, biomes, biomeStorage(biomeCount))

export function writeSections(game: GameData, sections: readonly Section[], biomeCount: number): Buffer {
  const short = (value = 0): Buffer => Buffer.of(value >> 8, value)
  return Buffer.concat(
    sections.flatMap(({ nonAirCount, fluidCount, blocks, biomes }) => [
      short(nonAirCount),
      ...(game.protocol >= V.v26_1 ? [short(fluidCount)] : []),
      writeBlocks(game, blocks),
      writeBiomes(game, biomes, biomeCount),
    ]),
  )
}

/** A section with true counts. */
export function sectionOf(
  game: GameData,
  blocks: Int32Array,
  biomes = new Int32Array(BIOMES_IN_SECTION),
): Required<Section> {
  let nonAirCount = 0
  let fluidCount = 0
  const { isAir, hasFluid } = game
  for (let cell = 0; cell < blocks.length; cell++) {
    if (!isAir[blocks[cell]]) nonAirCount++
    if (hasFluid[blocks[cell]]) fluidCount++
  }
  return { nonAirCount, fluidCount, blocks, biomes }
}
