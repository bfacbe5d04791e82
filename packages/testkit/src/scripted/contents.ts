import { gameData } from '../game/game-data'
import { toPlain } from '../game/nbt'
import { bitsFor, BLOCKS_IN_SECTION, longsFor, sectionOf, writeSections, type Section } from '../game/sections'
import { vanillaRegistries } from '../game/vanilla-registries'
import { perVersion, V, type VersionLike } from '../game/versions'
import { TAGS_OF_DEFAULT_ITEMS } from '../rules/registries'
import { registryBodies } from '../rules/registry-bodies'
import type { Params } from '../schema/codec'

/** Registry name to tag name to ids, without namespaces. */
export type TagContents = Map<string, Map<string, number[]>>

/** A few real tags, and an empty one for each that the version's registries and default items mention. */
export const requiredTags = perVersion((version): TagContents => {
  const game = gameData(version)
  const registries = vanillaRegistries(version)
  const tags: TagContents = new Map()
  const add = (registry: string, name: string, ids: number[] = []): void => {
    if (!tags.has(registry)) tags.set(registry, new Map())
    if (!tags.get(registry)!.has(name)) tags.get(registry)!.set(name, ids)
  }
  add('block', 'mineable/pickaxe', [game.idOf('block', 'stone')])
  add('item', 'planks', [game.idOf('item', 'oak_planks')])
  add('entity_type', 'arrows', [game.idOf('entity_type', 'arrow')])
  add('fluid', 'water', [1, 2])
  add('fluid', 'lava', [3, 4])
  for (const [registry, names] of Object.entries(TAGS_OF_DEFAULT_ITEMS)) for (const name of names) add(registry, name)
  const mention = (_: string, registry: string, name: string): unknown =>
    name[0] === '#' && add(registry, name.slice(1))
  for (const [registry, entries] of registries) {
    const shape = registryBodies(version)[registry]
    for (const body of entries.values()) shape?.(toPlain(body), '', { game, fault() {}, mention })
  }
  return tags
})

export const tagsPacket = (tags: TagContents): Params => ({
  tags: [...tags].map(([registry, members]) => ({
    tagType: `minecraft:${registry}`,
    tags: [...members].map(([name, entries]) => ({ tagName: `minecraft:${name}`, entries })),
  })),
})

/** Empty sections for a dimension of this height, to fill and hand to `chunkPacket`. */
export const emptyBlocks = (height = 384): Int32Array[] =>
  Array.from({ length: height / 16 }, () => new Int32Array(BLOCKS_IN_SECTION))

/** The fields of a chunk packet. Sections given as bare state ids get true counts and biome 0. */
export function chunkPacket(version: VersionLike, x: number, z: number, column: (Int32Array | Section)[]): Params {
  const game = gameData(version)
  const sections = column.map((section) => ('blocks' in section ? section : sectionOf(game, section)))
  const data = Array.from({ length: longsFor(256, bitsFor(column.length * 16 + 1)) }, () => [0, 0])
  const heightmaps =
    game.protocol < V.v1_21_5
      ? { type: 'compound', name: '', value: { MOTION_BLOCKING: { type: 'longArray', value: data } } }
      : [{ type: game.protocol < V.v1_21_6 ? 4 : 'motion_blocking', data }]
  const chunkData = writeSections(game, sections, vanillaRegistries(version).get('worldgen/biome')!.size)
  return { x, z, heightmaps, chunkData, blockEntities: [], ...lightFields() }
}

/** Full sky light in one section. */
export const lightFields = (): Params => ({
  skyLightMask: [[0, 0b100]],
  blockLightMask: [],
  emptySkyLightMask: [[0, 0b011]],
  emptyBlockLightMask: [],
  skyLight: [Array<number>(2048).fill(0xff)],
  blockLight: [],
})

export const stringPayload = (text: string): Buffer => Buffer.from([Buffer.byteLength(text), ...Buffer.from(text)])
