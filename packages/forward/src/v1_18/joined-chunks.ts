import { BRIGHT, filledWith, fromCells, nonAirCount, ProtocolVersion, step } from '@viahost/minecraft'
import type { Leg, Paletted, Section } from '@viahost/minecraft'
import { chunkKey, onNewWorld, MAX_LOADED_CHUNKS } from '../shared/chunk-positions'
import { biomeFilter } from '../shared/known-biomes'
import { WaitingLight, type Light } from './waiting-light'

const { v1_17_1, v1_18 } = ProtocolVersion

const CELLS = 64
const NO_BITS = new BigInt64Array(0)

interface State {
  world: string | null
  /** Oldest first. */
  loaded: Set<number>
  waiting: WaitingLight
  /** The latest light of a loaded chunk, in case that chunk is about to be sent again. */
  latest?: Light
}

/** For a chunk that comes before its light, or without any: better too bright than black. */
function daylight(chunkX: number, chunkZ: number, { dimension }: Leg): Light {
  const sections = dimension.hasSkyLight ? (dimension.height >> 4) + 2 : 0
  const skyLightMask = BigInt64Array.from({ length: Math.ceil(sections / 64) }, (_, long) =>
    BigInt.asIntN(64, (1n << BigInt(Math.min(sections - long * 64, 64))) - 1n),
  )
  return {
    ...{ chunkX, chunkZ, trustEdges: true, skyLightMask, skyLight: new Array<Buffer>(sections).fill(BRIGHT) },
    ...{ blockLightMask: NO_BITS, emptySkyLightMask: NO_BITS, emptyBlockLightMask: NO_BITS, blockLight: [] },
  }
}

function biomesOf(ids: readonly number[], first: number, known: (id: number) => number): Paletted<number> {
  const palette: number[] = []
  const cells = new Uint16Array(CELLS)
  for (let cell = 0; cell < CELLS; cell++) {
    const id = known(ids[first + cell])
    cells[cell] = palette.includes(id) ? palette.indexOf(id) : palette.push(id) - 1
  }
  return palette.length === 1 ? filledWith(palette[0]) : fromCells(palette, cells, 1)
}

function repeatsSectionBelow(ids: readonly number[], first: number): boolean {
  for (let cell = first; cell < first + CELLS; cell++) if (ids[cell] !== ids[cell - CELLS]) return false
  return true
}

const emptyWorld = (): Omit<State, 'world'> => ({ loaded: new Set(), waiting: new WaitingLight(), latest: undefined })

/** A chunk has every section, each with its biomes, and its light within it. */
export const joinedChunks = step(v1_17_1, v1_18, {
  state: (): State => ({ world: null, ...emptyWorld() }),
  watch: {
    clientbound: {
      ...onNewWorld<State>((state) => Object.assign(state, emptyWorld())),
      unload_chunk({ chunkX, chunkZ }, { state }) {
        state.loaded.delete(chunkKey(chunkX, chunkZ))
        state.waiting.take(chunkKey(chunkX, chunkZ))
        state.latest = undefined
      },
    },
  },
  clientbound: {
    update_light(light, { state }) {
      const key = chunkKey(light.chunkX, light.chunkZ)
      if (state.loaded.has(key)) return (state.latest = light)
      state.waiting.add(key, light)
      return null
    },
    map_chunk({ x, z, heightmaps, biomes: ids, chunkData, blockEntities }, { state, server, client, sendAfter }) {
      const { loaded, waiting, latest } = state
      const known = biomeFilter({ server, client })
      const sections: Section[] = []
      for (let index = 0; index < server.dimension.height >> 4; index++) {
        const { blocks = filledWith('air'), blockCount } = chunkData.sections[index] ?? {}
        const repeats = index > 0 && repeatsSectionBelow(ids, index * CELLS)
        sections.push({
          blocks,
          blockCount: blockCount ?? (chunkData.sections[index] ? nonAirCount(blocks) : 0),
          biomes: repeats ? sections[index - 1].biomes : biomesOf(ids, index * CELLS, known),
        })
      }

      const again = latest?.chunkX === x && latest.chunkZ === z ? latest : undefined
      const [light = again ?? daylight(x, z, server), ...later] = waiting.take(chunkKey(x, z))
      for (const update of later) sendAfter('update_light', update)
      state.latest = undefined
      if (loaded.add(chunkKey(x, z)).size > MAX_LOADED_CHUNKS) loaded.delete(loaded.values().next().value as number)
      return { ...light, x, z, heightmaps, sections, blockEntities }
    },
  },
})
