import { gameData } from '../game/game-data'
import { BIOMES_IN_COLUMN, LIGHT_BYTES, writeMaskedSections } from '../game/masked-columns'
import { toPlain } from '../game/nbt'
import { bitsFor, BLOCKS_IN_SECTION, packedLongs, sectionOf, writeSections, type Section } from '../game/sections'
import { builtInTags, type TagContents } from '../game/tags'
import { vanillaRegistries } from '../game/vanilla-registries'
import { perVersion, V, type VersionLike } from '../game/versions'
import { LIGHT_LENGTH } from '../rules/chunk-parts'
import { TAGS_OF_DEFAULT_ITEMS } from '../rules/registries'
import { registryBodies } from '../rules/registry-bodies'
import type { Params } from '../schema/codec'

export { tagsPacket, type TagContents } from '../game/tags'

/** A few real tags, and an empty one for each that the version's registries and default items mention. */
export const requiredTags = perVersion((version): TagContents => {
  const builtIn = builtInTags(version)
  if (builtIn || version.protocol < V.v1_13) return builtIn ?? new Map()
  const game = gameData(version)
  const registries = vanillaRegistries(version)
  const tags: TagContents = new Map()
  const add = (registry: string, name: string, ids: number[] = []): void => {
    if (!tags.has(registry)) tags.set(registry, new Map())
    if (!tags.get(registry)!.has(name)) tags.get(registry)!.set(name, ids)
  }
  if (version.protocol < V.v1_17) add('block', 'logs', [game.idOf('block', 'oak_log')])
  else add('block', 'mineable/pickaxe', [game.idOf('block', 'stone')])
  add('item', 'planks', [game.idOf('item', 'oak_planks')])
  if (version.protocol >= V.v1_14) add('entity_type', 'arrows', [game.idOf('entity_type', 'arrow')])
  add('fluid', 'water', [1, 2])
  add('fluid', 'lava', [3, 4])
  if (version.protocol < V.v1_20) return tags
  for (const [registry, names] of Object.entries(TAGS_OF_DEFAULT_ITEMS)) for (const name of names) add(registry, name)
  const mention = (_: string, registry: string, name: string): unknown =>
    name[0] === '#' && add(registry, name.slice(1))
  for (const [registry, entries] of registries) {
    const shape = registryBodies(version)[registry]
    for (const body of entries.values()) shape?.(toPlain(body), '', { game, fault() {}, mention })
  }
  return tags
})

/** Empty sections for a dimension of this height, to fill and hand to `chunkPacket`. */
export const emptyBlocks = (height = 384): Int32Array[] =>
  Array.from({ length: height / 16 }, () => new Int32Array(BLOCKS_IN_SECTION))

export const overworldHeight = (protocol: number): number => (protocol < V.v1_18 ? 256 : 384)

export function heightmapsOf(protocol: number, height: number): unknown {
  const data = Array.from({ length: packedLongs(protocol, 256, bitsFor(height + 1)) }, () => [0, 0])
  return protocol < V.v1_21_5
    ? { type: 'compound', name: '', value: { MOTION_BLOCKING: { type: 'longArray', value: data } } }
    : [{ type: protocol < V.v1_21_6 ? 4 : 'motion_blocking', data }]
}

/**
 * The fields of a packet with a full chunk. Sections given as bare state ids get true counts and biome 0. Before 1.18
 * empty sections are left out; before 1.15 the biomes are those of the first section; before 1.14 light lies among
 * the sections, and sky light only where the dimension has it.
 */
export function chunkPacket(
  version: VersionLike,
  x: number,
  z: number,
  column: (Int32Array | Section)[],
  hasSkyLight = true,
): Params {
  const game = gameData(version)
  const { protocol } = game
  const sections = column.map((section) => ('blocks' in section ? section : sectionOf(game, section)))
  const common = { x, z, heightmaps: heightmapsOf(protocol, column.length * 16), blockEntities: [] }
  if (protocol >= V.v1_18) {
    const chunkData = writeSections(game, sections, vanillaRegistries(version).get('worldgen/biome')!.size)
    return { ...common, chunkData, ...lightFields(protocol) }
  }
  const filled = sections.filter(({ nonAirCount }) => nonAirCount > 0)
  const mask = filled.reduce((bits, section) => bits | (1n << BigInt(sections.indexOf(section))), 0n)
  const first = sections[0].biomes
  const columnBiomes = new Int32Array(BIOMES_IN_COLUMN).map((_, cell) => first[cell % first.length])
  return {
    ...common,
    groundUp: true,
    ignoreOldData: true,
    bitMap: protocol < V.v1_17 ? Number(mask) : [mask],
    biomes: sections.flatMap(({ biomes }) => [...biomes]),
    chunkData: writeMaskedSections(game, filled, columnBiomes, hasSkyLight),
  }
}

/** Full sky light in one section. */
export function lightFields(protocol: number = V.v1_20): Params {
  const mask = (bits: number): unknown => (protocol < V.v1_17 ? bits : bits ? [[0, bits]] : [])
  const light = Buffer.alloc(LIGHT_BYTES, 0xff)
  return {
    skyLightMask: mask(0b100),
    blockLightMask: mask(0),
    emptySkyLightMask: mask(0b011),
    emptyBlockLightMask: mask(0),
    ...(protocol < V.v1_17
      ? { data: Buffer.concat([LIGHT_LENGTH, light]) }
      : { skyLight: [[...light]], blockLight: [] }),
    ...(protocol < V.v1_20 && { trustEdges: true }),
  }
}

/** An empty stack in the fields of every version. */
export const EMPTY_STACK: Params = { present: false, itemCount: 0, blockId: -1, itemId: -1 }

export const stringPayload = (text: string): Buffer => Buffer.from([Buffer.byteLength(text), ...Buffer.from(text)])

export const brandPayload = (protocol: number, brand: string): Params => ({
  channel: protocol < V.v1_13 ? 'MC|Brand' : 'minecraft:brand',
  data: stringPayload(brand),
})

/** The fields of a player_info packet that adds these players. */
export function tabListEntries(protocol: number, players: { uuid: string; name: string; gamemode: number }[]): Params {
  if (protocol < V.v1_19_3) {
    return { action: 'add_player', data: players.map((player) => ({ ...player, properties: [], ping: 0 })) }
  }
  return {
    action: { add_player: true, update_game_mode: true, update_listed: true },
    data: players.map(({ uuid, name, gamemode }) => ({ uuid, player: { name, properties: [] }, gamemode, listed: 1 })),
  }
}
