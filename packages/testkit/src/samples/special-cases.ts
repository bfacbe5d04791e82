import { entityTypes } from '../game/entity-data'
import type { GameData } from '../game/game-data'
import { textField, toTag } from '../game/nbt'
import { BLOCKS_IN_SECTION, writeBiomes } from '../game/sections'
import type { Untyped } from '../game/sources'
import { spawnPacketOf } from '../game/spawns'
import { registryCodec, registryPackets, vanillaRegistries } from '../game/vanilla-registries'
import { V } from '../game/versions'
import { hasInlineDimension } from '../judge/model'
import type { Params } from '../schema/codec'
import { chunkPacket, emptyBlocks, lightFields, overworldHeight, requiredTags, tagsPacket } from '../scripted/contents'
import type { Random } from './random'

export interface SampleSource {
  readonly game: GameData
  readonly random: Random
  /** Picks each choice once, in a random order, before it repeats any. */
  choose<T>(path: string, choices: readonly T[]): T
}

/** Makes the value at a path where the schema alone does not say what is valid. `usual` makes one by the schema. */
type SpecialCase = (source: SampleSource, usual: () => Untyped, parent: Params) => unknown

export function builtInId({ game, random }: SampleSource, registry: string): number {
  const [first, last] = game.idRange(registry)
  for (;;) {
    // Item 0 is air, which makes a stack empty.
    const id = random.between(registry === 'item' ? 1 : first, last)
    // Before 1.13 few blocks use all their data values, but each uses its default.
    const usual = registry === 'block_state' && game.protocol < V.v1_13 ? id & ~15 : id
    if (game.has(registry, usual)) return usual
  }
}

const tag = (value: unknown) => (): unknown => toTag(value)
const dialog = tag({ type: 'minecraft:notice', title: 'Notice' })

const styling: SpecialCase = ({ game }, usual, { number_format: format }) =>
  usual() && (format === 1 ? toTag({ color: 'red' }) : textField(game.protocol, 'Fixed'))

const stack: SpecialCase = ({ game, random }, usual) => {
  const value = usual()
  const changes = [...(value.components ?? []), ...(value.removeComponents ?? [])]
  const id = value.itemId ?? value.blockId ?? -1
  if (id < 0 || changes.some(({ type }) => type === 'max_stack_size')) return value
  return { ...value, itemCount: random.between(1, game.items[id].stackSize) }
}

const chunk: SpecialCase = (source, usual) => {
  const { game, random, choose } = source
  const { x, z, blockEntities } = usual()
  const blocks = emptyBlocks(overworldHeight(game.protocol))
  const palette = Array.from({ length: choose('C.map_chunk', [1, 2, 40, 400]) }, () => builtInId(source, 'block_state'))
  blocks[random.between(0, blocks.length - 1)] = new Int32Array(BLOCKS_IN_SECTION).map(() => random.pick(palette))
  // Before 1.18 a block entity is a bare tag, which says itself what it is and where.
  const chest = { id: game.protocol < V.v1_11 ? 'Chest' : 'minecraft:chest', x: x * 16, y: 0, z: z * 16 }
  return {
    ...chunkPacket(game.version, x, z, blocks),
    blockEntities: game.protocol < V.v1_18 ? blockEntities?.map(() => toTag(chest)) : blockEntities,
  }
}

const dimension: SpecialCase = ({ game }, usual) =>
  hasInlineDimension(game.protocol)
    ? { ...vanillaRegistries(game.version).get('dimension_type')!.get('overworld'), name: '' }
    : usual()

const typeSpawnedBy =
  (packet: string): SpecialCase =>
  ({ game, random }) =>
    random.pick(
      entityTypes(game)
        .map((type) => spawnPacketOf(game, type))
        .filter(({ name }) => name === packet),
    ).params.type

/** The one entry that suits every entity. */
const sharedFlags = (): Params[] => [{ key: 0, type: 0, value: 0 }]

const upTo =
  (last: number) =>
  (value: number): number =>
    value % (last + 1)

/** Keeps entity data within what its field can hold, by name or by `type.name`. */
export const USUAL_ENTITY_DATA: Readonly<
  Record<string, ((value: Untyped, serializer: string, source: SampleSource) => unknown) | undefined>
> = {
  armor: upTo(3),
  kind: upTo(1),
  profession: upTo(4),
  cat_type: upTo(3),
  attached_to_target: (value) => value + 1,
  owneruuid: (value, serializer, { random }) => (serializer === 'string' ? random.uuid() : value),
  'mooshroom.type': (value, serializer) => (serializer === 'string' ? 'brown' : value),
}

const commandFlags = (type: number): Params => ({ has_command: 1, has_redirect_node: 0, command_node_type: type })

export const SPECIAL_CASES: Readonly<Record<string, SpecialCase | undefined>> = {
  slot: stack,
  Slot: stack,
  UntrustedSlot: stack,
  'C.server_info.response': ({ game: { version } }) =>
    JSON.stringify({ version: { name: version.name, protocol: version.protocol }, description: { text: 'Sample' } }),
  'C.login.dimensionCodec': ({ game }) => registryCodec(vanillaRegistries(game.version), game.protocol),
  'C.login.dimension': dimension,
  'C.respawn.dimension': dimension,
  'C.registry_data': ({ game, choose }) => {
    const packets = registryPackets(game.protocol, vanillaRegistries(game.version))
    return packets[choose('C.registry_data', [...packets.keys()])]
  },
  'C.tags': ({ game }) => tagsPacket(requiredTags(game.version)),
  'C.map_chunk': chunk,
  'C.map_chunk.biomes': () => [],
  'C.map_chunk_bulk'(source) {
    const chunks = [0, 1].map((x) => chunk(source, () => ({ x, z: 0 }), {}) as Params)
    return { skyLightSent: true, meta: chunks, data: Buffer.concat(chunks.map(({ chunkData }) => chunkData)) }
  },
  'C.update_light': ({ game }, usual) => ({ ...usual(), ...lightFields(game.protocol) }),
  'C.spawn_entity_living.type': typeSpawnedBy('spawn_entity_living'),
  'C.spawn_entity.type': typeSpawnedBy('spawn_entity'),
  'C.spawn_entity_living.metadata': sharedFlags,
  'C.named_entity_spawn.metadata': sharedFlags,
  entityMetadata({ game }, usual) {
    // In 1.8 the index and the type share a byte, so the schema does not tie the value to its type.
    return game.protocol < V.v1_9 ? sharedFlags() : usual()
  },
  'C.chunk_biomes.biomes.data'({ game, random, choose }) {
    const count = vanillaRegistries(game.version).get('worldgen/biome')!.size
    const last = choose('C.chunk_biomes', [0, 3, count - 1])
    const section = (): Int32Array => Int32Array.from({ length: 64 }, () => random.between(0, last))
    return Buffer.concat(emptyBlocks().map(() => writeBiomes(game, section(), count)))
  },
  'command_node.flags': ({ choose }) => ({
    ...commandFlags(2),
    has_custom_suggestions: choose('command_node.flags', [0, 1]),
  }),
  'command_node.extraNodeData.suggestionType': (_, usual) => usual() && 'minecraft:ask_server',
  'C.declare_commands'(_, usual) {
    const parameters = usual().nodes.map((node: Params) => ({ ...node, children: [] }))
    for (const { extraNodeData } of parameters) {
      if (extraNodeData.properties?.registry) extraNodeData.properties.registry = 'minecraft:item'
    }
    const root = { flags: { ...commandFlags(0), has_command: 0 }, children: [1, 2] }
    const children = parameters.map((_: Params, index: number) => index + 3)
    const literal = { flags: commandFlags(1), children, extraNodeData: { name: 'sample' } }
    const flags = { ...commandFlags(1), has_redirect_node: 1 }
    const alias = { flags, children: [], redirectNode: 1, extraNodeData: { name: 'alias' } }
    return { nodes: [root, literal, alias, ...parameters], rootIndex: 0 }
  },
  'C.map'({ random }, usual) {
    const map = usual()
    return map.columns ? { ...map, rows: 2, data: random.bytes(map.columns * 2) } : map
  },
  'RecipeDisplay.data.crafting_shaped'(_, usual) {
    const shaped = usual()
    return { ...shaped, width: 1, height: 1, ingredients: [shaped.ingredients[0] ?? shaped.result] }
  },
  'C.scoreboard_objective.styling': styling,
  'C.scoreboard_score.styling': styling,
  'C.show_dialog.dialog': (_, usual) => {
    const value = usual()
    return value.type ? dialog() : value.data ? { data: dialog() } : value
  },
  'S.chat_message.acknowledged': () => Buffer.alloc(3),
  'S.chat_command.acknowledged': () => Buffer.alloc(3),
  'S.chat_command_signed.acknowledged': () => Buffer.alloc(3),
  // The game reads these components with the codecs of their saved form.
  'component.intangible_projectile': tag({}),
  'component.map_decorations': tag({}),
  'component.debug_stick_state': tag({}),
  'component.recipes': tag(['minecraft:stick']),
  'component.container_loot': tag({ loot_table: 'minecraft:chests/simple_dungeon' }),
  'component.lock': ({ game }) => toTag(game.protocol < V.v1_21_2 ? 'Key' : {}),
  'component.entity_data': ({ game }, usual) => (game.protocol < V.v1_21_9 ? toTag({ id: 'minecraft:pig' }) : usual()),
  'component.block_entity_data': ({ game }, usual) =>
    game.protocol < V.v1_21_9 ? toTag({ id: 'minecraft:chest' }) : usual(),
}
