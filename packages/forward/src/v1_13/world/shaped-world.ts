/** Keeps the states that a client was sent in step with what its old counterpart would have worked out. */
import { cellsOf, fromCells, MIN_BLOCK_BITS } from '@viahost/minecraft'
import type { BlockEntity, BlockState, Column, Paletted, ProtocolVersion } from '@viahost/minecraft'
import { blockIn, type Block } from './block'
import { hasLook, keepingLook, withLook } from './looks'
import { SECTIONS, WorldMemory } from './memory'
import { isShaped, isSnow, looksSideways, Place, shapeOf } from './shapes'

/** A state at a position in the world. */
export interface Placed {
  x: number
  y: number
  z: number
  state: BlockState
}

const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
]
/** All that a shape can depend on: the six faces, and for wire the steps up and down. */
const AROUND = [[0, 1, 0], [0, -1, 0], ...SIDES.flatMap(([x, z]) => [-1, 0, 1].map((y) => [x, y, z]))]

/** Each method that changes the world returns the other blocks whose shapes changed with it. */
export class ShapedWorld {
  readonly memory = new WorldMemory()

  constructor(private readonly server: ProtocolVersion) {}

  /** Gives the sections of `column` their full states. */
  load(chunkX: number, chunkZ: number, column: Column, isWhole: boolean, entities: readonly BlockEntity[]): Placed[] {
    const [west, north] = [chunkX * 16, chunkZ * 16]
    const around = this.borderOf(chunkX, chunkZ)
    if (!isWhole) this.addLayersBeside(around, west, north, column)
    this.memory.load(chunkX, chunkZ, column, isWhole)
    for (const { x, y, z, type, nbtData } of entities) {
      const block = this.memory.at(west + x, y, north + z)
      if (hasLook(block)) this.memory.set(west + x, y, north + z, withLook(block, type, nbtData))
    }
    const sections = this.memory.chunk(chunkX, chunkZ) ?? []
    column.sections.forEach((section, index) => {
      // Most sections with anything to shape have only grass, and no snow.
      const mayBeSnowy = [index, index + 1].some((each) => sections[each]?.palette.some(isSnow))
      if (section) section.blocks = this.shaped(section.blocks, west, index * 16, north, mayBeSnowy)
    })
    return this.reshaped(around)
  }

  unload(chunkX: number, chunkZ: number): Placed[] {
    const around = this.borderOf(chunkX, chunkZ)
    this.memory.unload(chunkX, chunkZ)
    return this.reshaped(around)
  }

  /** Gives `changes` their full states. */
  change(changes: readonly Placed[]): Placed[] {
    const blocks = changes.map(({ x, y, z, state }) => keepingLook(blockIn(state), this.memory.at(x, y, z)))
    const around = this.neighboursOf(changes)
    const [{ x, y, z }] = changes
    // This is how a server undoes a client's guess, and the guess has reshaped the neighbours too.
    const isUndoing = changes.length === 1 && blocks[0].remembered === this.memory.at(x, y, z)
    changes.forEach(({ x, y, z }, index) => this.memory.set(x, y, z, blocks[index]))
    changes.forEach((change, index) => (change.state = this.shapeAt(change.x, change.y, change.z, blocks[index])))
    return isUndoing ? around.filter(({ state }) => !state.includes('snowy=')) : this.reshaped(around)
  }

  private shapeAt(x: number, y: number, z: number, block = this.memory.at(x, y, z)): BlockState {
    return shapeOf(block, new Place(this.memory, this.server, x, y, z))
  }

  private shaped(
    blocks: Paletted<BlockState>,
    west: number,
    bottom: number,
    north: number,
    mayBeSnowy: boolean,
  ): Paletted<BlockState> {
    const isOpen = blocks.palette
      .map(blockIn)
      .map((block) => (block.family === 'soil' ? mayBeSnowy : isShaped(block) || hasLook(block)))
    if (!isOpen.includes(true)) return blocks
    const sent = cellsOf(blocks)
    const palette = [...blocks.palette]
    const indexes = new Map(palette.map((state, index) => [state, index]))
    let cells: Uint16Array | undefined
    for (let cell = 0; cell < sent.length; cell++) {
      if (!isOpen[sent[cell]]) continue
      const state = this.shapeAt(west + (cell & 15), bottom + (cell >> 8), north + ((cell >> 4) & 15))
      if (state === palette[sent[cell]]) continue
      if (!indexes.has(state)) indexes.set(state, palette.push(state) - 1)
      ;(cells ??= sent.slice())[cell] = indexes.get(state) as number
    }
    return cells ? fromCells(palette, cells, MIN_BLOCK_BITS) : blocks
  }

  private reshaped(earlier: readonly Placed[]): Placed[] {
    return earlier.flatMap(({ x, y, z, state }) => {
      const block = this.memory.at(x, y, z)
      // The memory may just have had to forget it.
      const now = isShaped(block) ? this.shapeAt(x, y, z, block) : state
      return now === state ? [] : { x, y, z, state: now }
    })
  }

  private note(found: Placed[], x: number, y: number, z: number, wanted: (block: Block) => boolean): void {
    const block = this.memory.at(x, y, z)
    if (wanted(block)) found.push({ x, y, z, state: this.shapeAt(x, y, z, block) })
  }

  private neighboursOf(changes: readonly Placed[]): Placed[] {
    // Changes come for one chunk at a time, so a few bits of each coordinate tell their neighbours apart.
    const keyOf = (x: number, y: number, z: number): number => (y << 10) | ((x & 31) << 5) | (z & 31)
    const seen = new Set(changes.map(({ x, y, z }) => keyOf(x, y, z)))
    const found: Placed[] = []
    for (const change of changes) {
      for (const [east, up, south] of AROUND) {
        const [x, y, z] = [change.x + east, change.y + up, change.z + south]
        const block = this.memory.at(x, y, z)
        const isReached = up !== 0 && east + south !== 0 ? block.family === 'wire' : isShaped(block)
        if (!isReached || seen.has(keyOf(x, y, z))) continue
        seen.add(keyOf(x, y, z))
        found.push({ x, y, z, state: this.shapeAt(x, y, z, block) })
      }
    }
    return found
  }

  /** The blocks of the four chunks around that touch this one and look sideways. */
  private borderOf(chunkX: number, chunkZ: number): Placed[] {
    const found: Placed[] = []
    for (const [east, south] of SIDES) {
      const edge = (chunk: number, toward: number, along: number): number =>
        chunk * 16 + (toward === 0 ? along : toward < 0 ? -1 : 16)
      this.memory.chunk(chunkX + east, chunkZ + south)?.forEach((section, index) => {
        if (!section?.palette.some(looksSideways)) return
        for (let cell = 0; cell < 256; cell++) {
          const [x, z] = [edge(chunkX, east, cell & 15), edge(chunkZ, south, cell & 15)]
          this.note(found, x, index * 16 + (cell >> 4), z, looksSideways)
        }
      })
    }
    return found
  }

  /** The layers that stay as they are, right above and below the sections that are replaced. */
  private addLayersBeside(found: Placed[], west: number, north: number, { sections }: Column): void {
    for (let index = 0; index < SECTIONS; index++) {
      if (sections[index]) continue
      const layers = [...(sections[index - 1] ? [0] : []), ...(sections[index + 1] ? [15] : [])]
      for (const y of layers)
        for (let cell = 0; cell < 256; cell++)
          this.note(found, west + (cell & 15), index * 16 + y, north + (cell >> 4), isShaped)
    }
  }
}
