/** The blocks that a client has, in just the detail that their neighbours' shapes depend on. */
import { BLOCKS_PER_SECTION, cellsOf, usesOf, type BlockState, type Column, type Paletted } from '@viahost/minecraft'
import { chunkKey } from '../../shared/chunk-positions'
import { AIR, blockIn, type Block } from './block'

/** The widest view of plain terrain takes about three quarters of this. Past it, the oldest chunks are forgotten. */
export const MAX_WORLD_BYTES = 32 * 1024 * 1024
/** About what the objects of a chunk or a section take. */
const OVERHEAD_BYTES = 256
export const SECTIONS = 16

const NO_WORDS = new Int32Array(0)

/** A power of two, so that no cell lies across two words. */
const widthFor = (entries: number): number => [0, 1, 2, 4, 8].find((bits) => entries <= 1 << bits) ?? 16

export class RememberedSection {
  palette: Block[] = [AIR]
  private bits = 0
  private words = NO_WORDS

  static of(blocks: Paletted<BlockState>): RememberedSection {
    const uses = usesOf(blocks)
    const palette: Block[] = []
    const indexes = new Uint16Array(uses.length)
    blocks.palette.forEach((state, index) => {
      if (uses[index] === 0) return
      const { remembered } = blockIn(state)
      indexes[index] = palette.includes(remembered) ? palette.indexOf(remembered) : palette.push(remembered) - 1
    })
    return new RememberedSection().fill(palette, cellsOf(blocks), indexes)
  }

  get bytes(): number {
    return OVERHEAD_BYTES + this.words.byteLength + this.palette.length * 8
  }

  get(cell: number): Block {
    return this.palette[this.indexAt(cell)]
  }

  set(cell: number, block: Block): void {
    if (!this.palette.includes(block) && this.palette.push(block) > 1 << this.bits) {
      const cells = new Uint16Array(BLOCKS_PER_SECTION).map((_, each) => this.indexAt(each))
      this.fill(this.palette, cells, Uint16Array.from(this.palette.keys()))
    }
    if (this.bits === 0) return
    const bit = cell * this.bits
    this.words[bit >> 5] ^= (this.indexAt(cell) ^ this.palette.indexOf(block)) << (bit & 31)
  }

  private indexAt(cell: number): number {
    const bit = cell * this.bits
    return this.bits === 0 ? 0 : (this.words[bit >> 5] >>> (bit & 31)) & ((1 << this.bits) - 1)
  }

  private fill(palette: Block[], cells: Uint16Array, indexes: Uint16Array): this {
    const bits = widthFor(palette.length)
    const words = bits === 0 ? NO_WORDS : new Int32Array((BLOCKS_PER_SECTION * bits) / 32)
    for (let at = 0, cell = 0; at < words.length; at++) {
      let word = 0
      for (let shift = 0; shift < 32; shift += bits) word |= indexes[cells[cell++]] << shift
      words[at] = word
    }
    this.palette = palette
    this.bits = bits
    this.words = words
    return this
  }
}

type Chunk = (RememberedSection | undefined)[]

const bytesOf = (chunk: Chunk): number => chunk.reduce((sum, section) => sum + (section?.bytes ?? 0), OVERHEAD_BYTES)
const cellAt = (x: number, y: number, z: number): number => ((y & 15) << 8) | ((z & 15) << 4) | (x & 15)

export class WorldMemory {
  bytes = 0
  /** Oldest first. */
  private readonly chunks = new Map<number, Chunk>()
  /** Look-ups come in runs within one chunk. */
  private lastKey = NaN
  private last: Chunk | undefined

  constructor(private readonly maxBytes = MAX_WORLD_BYTES) {}

  chunk(chunkX: number, chunkZ: number): Chunk | undefined {
    const key = chunkKey(chunkX, chunkZ)
    if (key !== this.lastKey) this.last = this.chunks.get((this.lastKey = key))
    return this.last
  }

  /** Air wherever nothing is known, as it is to a client. */
  at(x: number, y: number, z: number): Block {
    return (y >= 0 && this.chunk(x >> 4, z >> 4)?.[y >> 4]?.get(cellAt(x, y, z))) || AIR
  }

  set(x: number, y: number, z: number, { remembered }: Block): void {
    const chunk = this.chunk(x >> 4, z >> 4)
    if (!chunk || y < 0 || y >= SECTIONS * 16) return
    const before = chunk[y >> 4]?.bytes ?? 0
    const section = (chunk[y >> 4] ??= new RememberedSection())
    section.set(cellAt(x, y, z), remembered)
    this.grow(section.bytes - before)
  }

  load(chunkX: number, chunkZ: number, { sections }: Column, isWhole: boolean): void {
    const chunk = (!isWhole && this.chunk(chunkX, chunkZ)) || []
    this.unload(chunkX, chunkZ)
    sections.forEach((section, index) => section && (chunk[index] = RememberedSection.of(section.blocks)))
    this.chunks.set(chunkKey(chunkX, chunkZ), chunk)
    this.grow(bytesOf(chunk))
  }

  unload(chunkX: number, chunkZ: number): void {
    this.forget(chunkKey(chunkX, chunkZ))
  }

  private forget(key: number): void {
    const chunk = this.chunks.get(key)
    if (chunk) this.bytes -= bytesOf(chunk)
    this.chunks.delete(key)
    this.lastKey = NaN
  }

  private grow(bytes: number): void {
    this.bytes += bytes
    while (this.bytes > this.maxBytes) this.forget(this.chunks.keys().next().value as number)
  }
}
