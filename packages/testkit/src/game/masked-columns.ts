// Chunks before 1.18, where a mask says which sections are there and the biomes lie apart from them.
import type { GameData } from './game-data'
import { BLOCKS_IN_SECTION, writeBlocks, type Section, type SectionReader } from './sections'
import { V } from './versions'

export const LIGHT_BYTES = 2048
export const BIOMES_IN_COLUMN = 256

export interface MaskedSection {
  /** From 1.14. */
  nonAirCount?: number
  blocks: Int32Array
}

const lightBytes = (hasSkyLight: boolean): number => (hasSkyLight ? 2 : 1) * LIGHT_BYTES

/** Reads `count` sections, and passes over the light that they hold before 1.14. */
export function readMaskedSections(
  { protocol }: GameData,
  reader: SectionReader,
  count: number,
  hasSkyLight: boolean,
): MaskedSection[] {
  const sections = Array.from({ length: count }, (): MaskedSection => {
    if (protocol >= V.v1_14) return { nonAirCount: reader.take(2).readInt16BE(), blocks: reader.readBlocks() }
    if (protocol < V.v1_9) {
      const states = reader.take(BLOCKS_IN_SECTION * 2)
      return {
        blocks: new Int32Array(BLOCKS_IN_SECTION).map((_, cell) => states[cell * 2] | (states[cell * 2 + 1] << 8)),
      }
    }
    const blocks = reader.readBlocks()
    reader.take(lightBytes(hasSkyLight))
    return { blocks }
  })
  if (protocol < V.v1_9) reader.take(count * lightBytes(hasSkyLight))
  return sections
}

/** The biomes that end the data of a full chunk before 1.15. */
export function readColumnBiomes({ protocol }: GameData, reader: SectionReader): Int32Array {
  if (protocol < V.v1_13) return Int32Array.from(reader.take(BIOMES_IN_COLUMN))
  const ints = reader.take(BIOMES_IN_COLUMN * 4)
  return new Int32Array(BIOMES_IN_COLUMN).map((_, cell) => ints.readInt32BE(cell * 4))
}

/** The data of a full chunk with these sections, dark but for full sky light. */
export function writeMaskedSections(
  game: GameData,
  sections: readonly Section[],
  columnBiomes: Int32Array,
  hasSkyLight: boolean,
): Buffer {
  const { protocol } = game
  const blockLight = Buffer.alloc(LIGHT_BYTES)
  const skyLight = Buffer.alloc(hasSkyLight ? LIGHT_BYTES : 0, 0xff)
  const parts: Buffer[] = sections.flatMap(({ nonAirCount, blocks }) => {
    if (protocol < V.v1_9) return [Buffer.from(Uint16Array.from(blocks).buffer)]
    if (protocol < V.v1_14) return [writeBlocks(game, blocks), blockLight, skyLight]
    return [Buffer.of(nonAirCount >> 8, nonAirCount), writeBlocks(game, blocks)]
  })
  if (protocol < V.v1_9) parts.push(...sections.map(() => blockLight), ...sections.map(() => skyLight))
  if (protocol < V.v1_13) parts.push(Buffer.from(Uint8Array.from(columnBiomes)))
  else if (protocol < V.v1_15) parts.push(Buffer.from(Int32Array.from(columnBiomes).buffer).swap32())
  return Buffer.concat(parts)
}
