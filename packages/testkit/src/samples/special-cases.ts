import type { GameData } from '../game/game-data'
import { textField, toTag } from '../game/nbt'
import { BLOCKS_IN_SECTION, writeBiomes } from '../game/sections'
import type { Untyped } from '../game/sources'
import { registryCodec, registryPackets, vanillaRegistries } from '../game/vanilla-registries'
import { V } from '../game/versions'
import type { Params } from '../schema/codec'
import { chunkPacket, emptyBlocks, lightFields, requiredTags, tagsPacket } from '../scripted/contents'
import type { Random } from './random'

export interface SampleSource {
  readonly game: GameData
  readonly random: Random
  /** Picks each choice once, in a random order, before it repeats any. */
  choose<T>(path: string, choices: readonly T[]): T
}

/** Makes the value at a path where the schema alone does not say what is valid. `usual` makes one by the schema. */
type SpecialCase = (source: SampleSource, usual: () => Untyped, parent: Params) => unknown

const tag = (value: unknown) => (): unknown => toTag(value)
const dialog = tag({ type: 'minecraft:notice', title: 'Notice' })

const styling: SpecialCase = ({ game }, usual, { number_format: format }) =>
  usual() && (format === 1 ? toTag({ color: 'red' }) : textField(game.protocol, 'Fixed'))

const stack: SpecialCase = ({ game, random }, usual) => {
  const value = usual()
  const changes = [...(value.components ?? []), ...(value.removeComponents ?? [])]
  if (value.itemId === undefined || changes.some(({ type }) => type === 'max_stack_size')) return value
  return { ...value, itemCount: random.between(1, game.items[value.itemId].stackSize) }
}

const commandFlags = (type: number): Params => ({ has_command: 1, has_redirect_node: 0, command_node_type: type })

export const SPECIAL_CASES: Readonly<Record<string, SpecialCase | undefined>> = {
  slot: stack,
  Slot: stack,
  UntrustedSlot: stack,
  'C.server_info.response': ({ game: { version } }) =>
    JSON.stringify({ version: { name: version.name, protocol: version.protocol }, description: { text: 'Sample' } }),
  'C.login.dimensionCodec': ({ game }) => registryCodec(vanillaRegistries(game.version)),
  'C.registry_data': ({ game, choose }) => {
    const packets = registryPackets(game.protocol, vanillaRegistries(game.version))
    return packets[choose('C.registry_data', [...packets.keys()])]
  },
  'C.tags': ({ game }) => tagsPacket(requiredTags(game.version)),
  'C.map_chunk'({ game, random, choose }, usual) {
    const { x, z, blockEntities } = usual()
    const blocks = emptyBlocks()
    const paletteSize = choose('C.map_chunk', [1, 2, 40, 400])
    const palette = Array.from({ length: paletteSize }, () => random.between(...game.idRange('block_state')))
    blocks[random.between(0, blocks.length - 1)] = Int32Array.from({ length: BLOCKS_IN_SECTION }, () =>
      random.pick(palette),
    )
    return { ...chunkPacket(game.version, x, z, blocks), blockEntities }
  },
  'C.update_light': (_, usual) => ({ ...usual(), ...lightFields() }),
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
