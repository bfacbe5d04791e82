import type { BlockState, GameData } from '../game/game-data'
import { BLOCKS_IN_SECTION, type Section } from '../game/sections'
import { V } from '../game/versions'

/** A chunk as the client holds it. Coordinates may be those of the world: x and z are taken modulo 16. */
export class ClientChunk {
  constructor(
    private readonly game: GameData,
    readonly x: number,
    readonly z: number,
    readonly minY: number,
    readonly sections: readonly Section[],
  ) {}

  blockAt(x: number, y: number, z: number): BlockState | undefined {
    const section = this.sectionAt(y)
    return section && this.game.blockState(section.blocks[cellOf(x, y, z)])
  }

  biomeIdAt(x: number, y: number, z: number): number | undefined {
    if (this.game.protocol < V.v1_15) return this.sectionAt(y)?.biomes[cellOf(x, 0, z)]
    return this.sectionAt(y)?.biomes[((y & 12) << 2) | (z & 12) | ((x & 12) >> 2)]
  }

  setState(x: number, y: number, z: number, state: number): void {
    const section = this.sectionAt(y)
    if (section) section.blocks[cellOf(x, y, z)] = state
  }

  /** Every block as `name[property=value,...]`, bottom up and then by z and x, for comparing across versions. */
  describeBlocks(): string[] {
    const described = new Map<number, string>()
    const describe = (state: number): string => {
      const { name, properties } = this.game.blockState(state)
      const pairs = Object.entries(properties).map(([key, value]) => `${key}=${value}`)
      return pairs.length > 0 ? `${name}[${pairs.sort().join()}]` : name
    }
    return Array.from({ length: this.sections.length * BLOCKS_IN_SECTION }, (_, index) => {
      const state = this.sections[index >> 12].blocks[index & 4095]
      return described.get(state) ?? described.set(state, describe(state)).get(state)!
    })
  }

  private sectionAt(y: number): Section | undefined {
    return this.sections[(y - this.minY) >> 4]
  }
}

const cellOf = (x: number, y: number, z: number): number => ((y & 15) << 8) | ((z & 15) << 4) | (x & 15)
