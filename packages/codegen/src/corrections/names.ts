/** Where minecraft-data describes the same thing in two ways. Without these, each would count as a difference. */
import { choice, enumOf, flags, id, list, option, struct, value, type TypeLike } from '../schema/build'
import { define, rename, retype, type Correction } from '../schema/correct'

const GAME_MODES = enumOf('i8', 'survival creative adventure spectator')
/** A dimension type went by name until 1.20.5. */
const dimensionName = value('identifier', 'string', 'string')

export const nameCorrections: Correction[] = [
  rename('1.19..1.20', 'clientbound.login', { worldType: 'dimension' }),
  rename('1.16..1.20', 'clientbound.login', { worldName: 'name', previousGameMode: 'previousGamemode' }),
  rename('1.16..1.20', 'clientbound.respawn', { worldName: 'name' }),
  // Until then the byte also held the hardcore flag.
  rename('1.16.2..1.20', 'clientbound.login', { gameMode: 'gamemode' }),
  ...['clientbound.login', 'clientbound.respawn'].flatMap((packet) => [
    retype('1.8..1.15.2', `${packet}.dimension`, (old) => value('numberedDimension', 'string', old)),
    retype('1.16..1.16.1', `${packet}.dimension`, dimensionName),
    retype('1.19..1.20', `${packet}.dimension`, dimensionName),
    retype('1.8..1.20', `${packet}.gamemode`, GAME_MODES),
    retype('1.16..1.20', `${packet}.previousGamemode`, 'i8'),
  ]),
  // Joining and respawning have shared this since 1.20.2.
  define('1.20.2..', 'SpawnInfo', (is) =>
    struct({
      dimension: is('1.20.5..') ? id('dimension_type') : dimensionName,
      name: 'string',
      hashedSeed: 'i64',
      gamemode: GAME_MODES,
      previousGamemode: 'i8',
      isDebug: 'bool',
      isFlat: 'bool',
      death: option('GlobalPos'),
      portalCooldown: 'varint',
      seaLevel: is('1.21.2..') && 'varint',
    }),
  ),
  retype('1.20.2..1.20.3', 'clientbound.login', (old) => {
    if (old.kind !== 'struct') return old
    const own = old.fields.slice(
      0,
      old.fields.findIndex(({ name }) => name === 'worldType'),
    )
    return { ...old, fields: [...own, { name: 'worldState', type: { kind: 'named', name: 'SpawnInfo' } }] }
  }),
  retype('1.20.2..1.20.3', 'clientbound.respawn', struct({ worldState: 'SpawnInfo', copyMetadata: 'u8' })),

  retype('1.20..1.20.3', 'clientbound.position.flags', flags('u8', 'x y z yaw pitch')),
  rename('1.20..1.20.3', 'clientbound.entity_effect', { hideParticles: 'flags' }),
  retype('1.20..1.20.3', 'clientbound.entity_effect.flags', 'u8'),
  rename('1.20..1.20.3', 'clientbound.entity_update_attributes.properties', { name: 'key' }),
  rename('1.21..', 'clientbound.entity_update_attributes.properties.modifiers', { uuid: 'id' }),
  rename('1.20..1.20.3', 'clientbound.advancements.advancementMapping.value.displayData.flags', { _unused: 'unused' }),
  rename('1.20..', 'clientbound.tile_entity_data', { action: 'type' }),
  rename('1.20..', 'clientbound.map_chunk', { chunkData: 'sections' }),
  // A criterion is its name and nothing else.
  retype('1.20', 'clientbound.advancements.advancementMapping.value.criteria', list('string')),
  rename('1.20..1.20.3', 'clientbound.declare_recipes.recipes', { recipeId: 'name' }),
  rename('1.20.5..1.21', 'clientbound.declare_recipes.recipes.data.minecraft:crafting_shaped', {
    gridWidth: 'width',
    gridHeight: 'height',
  }),
  retype('1.21.2..1.21.5', 'clientbound.recipe_book_settings', () => {
    const book = struct({ open: 'bool', filtering: 'bool' })
    return struct({ crafting: book, furnace: book, blast: book, smoker: book })
  }),
  // A flag that is unused before 1.21.6, and so always clear.
  retype('1.20..1.21.5', 'command_node.flags', (old) =>
    old.kind === 'bits'
      ? {
          ...old,
          fields: [
            { ...old.fields[0], size: 2 },
            { name: 'allows_restricted', size: 1, signed: false },
            ...old.fields.slice(1),
          ],
        }
      : old,
  ),
  ...[
    'clientbound.open_book',
    'serverbound.use_entity',
    'serverbound.arm_animation',
    'serverbound.block_place',
    'serverbound.use_item',
  ].map((packet) => retype('26.1..', `${packet}.hand`, 'varint')),
  retype('1.20..', 'clientbound.teams', (_, is) => {
    const rule = (names: string): TypeLike => (is('1.21.5..') ? enumOf('varint', names) : 'string')
    const text = is('1.20.3..') ? 'nbt' : 'string'
    return struct({
      team: 'string',
      mode: enumOf('i8', 'add remove change join leave'),
      definition: choice('mode', {
        'add change': struct({
          name: text,
          flags: 'u8',
          nameTagVisibility: rule('always never hideForOtherTeams hideForOwnTeam'),
          collisionRule: rule('always never pushOtherTeams pushOwnTeam'),
          formatting: 'varint',
          prefix: text,
          suffix: text,
        }),
      }),
      players: choice('mode', { 'add join leave': list('string') }),
    })
  }),
]
