import { gameData } from '../game/game-data'
import { V } from '../game/versions'
import { chunkPacket, emptyBlocks } from '../scripted/contents'
import type { Bridge } from './bridge'

export type Position = [x: number, y: number, z: number]
/** `id` or `id:meta`, by `x,y,z`. */
export type LegacyBlocks = Record<string, string | number>

export const positionOf = (key: string) => key.split(',').map(Number) as Position
export const location = ([x, y, z]: Position) => ({ x, y, z })

export function legacyId(block: string | number) {
  const [id, meta = 0] = String(block).split(':').map(Number)
  return (id << 4) | meta
}

/** A chunk with a stone in its lowest corner, and those of the states, by position, that lie in it. */
export function chunkWith(ends: Bridge, chunkX: number, chunkZ: number, states: [string, number][] = []) {
  const { version } = ends.server
  const sections = emptyBlocks(256)
  sections[0][0] = gameData(version).defaultState('stone')
  for (const [key, state] of states) {
    const [x, y, z] = positionOf(key)
    if (x >> 4 === chunkX && z >> 4 === chunkZ) sections[y >> 4][((y & 15) << 8) | ((z & 15) << 4) | (x & 15)] = state
  }
  return chunkPacket(version, chunkX, chunkZ, sections, ends.server.judge.model.dimension!.hasSkyLight)
}

export function sendLegacyChunk(ends: Bridge, chunkX: number, chunkZ: number, blocks: LegacyBlocks, more = {}) {
  const states = Object.entries(blocks).map(([key, block]): [string, number] => [key, legacyId(block)])
  return ends.down('map_chunk', { ...chunkWith(ends, chunkX, chunkZ, states), ...more })
}

export const setLegacyBlock = (ends: Bridge, key: string, block: string | number) =>
  ends.down('block_change', { location: location(positionOf(key)), type: legacyId(block) })

/** The block that the client holds, without the properties that are off. */
export function shown(ends: Bridge, key: string) {
  const [x, y, z] = positionOf(key)
  const { name, properties } = ends.client.judge.model.chunks.get(`${x >> 4},${z >> 4}`)!.blockAt(x, y, z)!
  const words = Object.entries(properties)
    .filter(([, value]) => value !== 'false' && value !== 'none')
    .map(([property, value]) => (value === 'true' ? property : `${property}=${value}`))
  return [name, ...words.sort()].join(' ')
}

export function unload(ends: Bridge, x: number, z: number) {
  if (ends.server.version.protocol > V.v1_8) return ends.down('unload_chunk', { chunkX: x, chunkZ: z })
  return ends.down('map_chunk', { x, z, groundUp: true, bitMap: 0, chunkData: Buffer.alloc(256) })
}

export async function finish(ends: Bridge) {
  ends.assertClean()
  await ends.manager.destroy()
}
