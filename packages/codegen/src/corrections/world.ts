/** Links blocks, chunks, sounds, particles and other registry entries to their canonical values. */
import { choice, constant, enumOf, holder, holderSet, id, list, struct, value, type TypeLike } from '../schema/build'
import { define, replaceUses, retype, retypeEach, type Correction, type InRange } from '../schema/correct'
import type { Type } from '../schema/model'

export const blockState = value('blockState', 'blockState', 'varint')

/** Members that came later read as what the game did without them, so a particle has one form in all versions. */
function particleData(on: string, is: InRange): Type {
  const since = (version: string, type: string, before: number): TypeLike =>
    is(`${version}..`) ? type : constant(before, type)
  const color = is('1.21.2..')
    ? 'i32'
    : value('floatColor', 'number', struct({ red: 'f32', green: 'f32', blue: 'f32' }))
  const WHITE = -1
  return choice(on, {
    'block block_marker falling_dust dust_pillar block_crumble': struct({ state: blockState }),
    dust: struct({ color, scale: 'f32' }),
    dust_color_transition: is('1.20.5..')
      ? struct({ fromColor: color, toColor: color, scale: 'f32' })
      : struct({ fromColor: color, scale: 'f32', toColor: color }),
    'entity_effect ambient_entity_effect': struct({ color: since('1.20.5', 'i32', WHITE) }),
    'effect instant_effect': struct({ color: since('1.21.9', 'i32', WHITE), power: since('1.21.9', 'f32', 1) }),
    dragon_breath: struct({ power: since('1.21.9', 'f32', 1) }),
    flash: struct({ color: since('1.21.9', 'i32', WHITE) }),
    tinted_leaves: struct({ color: 'i32' }),
    item: struct({ item: is('26.1..') ? 'ItemStackTemplate' : is('1.20.5..') ? 'Slot' : 'slot' }),
    sculk_charge: struct({ roll: 'f32' }),
    shriek: struct({ delay: 'varint' }),
    trail: struct({ target: 'vec3f64', color: 'i32', duration: since('1.21.4', 'varint', 30) }),
    vibration: struct({
      source: is('1.20.3..') ? id('position_source_type') : value('identifier', 'string', 'string'),
      position: choice('source', { block: 'position', entity: struct({ entityId: 'varint', eyeHeight: 'f32' }) }),
      ticks: 'varint',
    }),
  })
}

const nameOrNumber = (codec: string, wire: TypeLike, ...args: string[]): Type =>
  value(codec, 'nameOrNumber', wire, ...args)

export const worldCorrections: Correction[] = [
  retype('1.20..', 'clientbound.block_change.type', blockState),
  retype('1.20..', 'clientbound.multi_block_change.records', list(value('blockChange', 'blockChange', 'varint'))),
  retype('1.20..', 'clientbound.block_action.blockId', id('block')),
  retype('1.20..', 'clientbound.tile_entity_data.type', id('block_entity_type')),
  retype('1.20..', 'chunkBlockEntity.type', id('block_entity_type')),
  retype('1.20..', 'clientbound.map_chunk.sections', (old) => value('sections', 'sections', old)),
  retype('1.20..', 'clientbound.chunk_biomes.biomes.data', (old) => value('sectionBiomes', 'sectionBiomes', old)),
  retype('1.20..1.21.4', 'clientbound.map_chunk.heightmaps', (old) => value('nbtHeightmaps', 'heightmaps', old)),
  retype(
    '1.21.5..',
    'clientbound.map_chunk.heightmaps',
    value('listedHeightmaps', 'heightmaps', list(struct({ type: 'varint', data: 'longArray' }))),
  ),
  // A block breaks (2001), a block is brushed (3008), a jukebox starts (1010).
  retype('1.20..', 'clientbound.world_event.data', (_, is) =>
    choice(
      'effectId',
      {
        '2001 3008': value('blockState', 'blockState', 'i32'),
        1010: id(is('1.21..') ? 'jukebox_song' : 'item', 'i32'),
      },
      'i32',
    ),
  ),

  define('1.20..', 'Particle', (is) => struct({ type: id('particle_type'), data: particleData('type', is) })),
  replaceUses('1.20..1.20.2', 'particle', 'Particle'),
  retype('1.20..1.20.3', 'clientbound.world_particles.particleId', id('particle_type')),
  retype('1.20..1.20.3', 'clientbound.world_particles.data', (_, is) => particleData('particleId', is)),

  define('1.20..', 'ItemSoundHolder', holder('sound_event', 'ItemSoundEvent')),
  retype('1.20..1.20.3', 'clientbound.entity_sound_effect', (old) =>
    old.kind === 'struct'
      ? {
          ...old,
          fields: [{ name: 'sound', type: { kind: 'named', name: 'ItemSoundHolder' } }, ...old.fields.slice(2)],
        }
      : old,
  ),

  retype('1.20..', 'clientbound.open_window.inventoryType', id('menu')),
  retype(
    '1.20..',
    'clientbound.craft_progress_bar.value',
    nameOrNumber('windowProperty', 'i16', 'windowId', 'property'),
  ),
  retype('1.20..1.21', 'clientbound.set_cooldown.itemID', id('item')),
  ...['primary_effect', 'secondary_effect'].map((field) =>
    retypeEach('1.20..', `serverbound.set_beacon_effect.${field}`, id('mob_effect')),
  ),
  retype('1.20..', 'tags.entries', value('tagEntries', 'tagEntries', list('varint'), 'tagType')),
  retype(
    '1.20..',
    'clientbound.statistics.entries',
    list(
      struct({
        category: enumOf('varint', 'mined crafted used broken picked_up dropped killed killed_by custom'),
        subject: choice(
          'category',
          { mined: id('block'), 'killed killed_by': id('entity_type'), custom: id('custom_stat') },
          id('item'),
        ),
        value: 'varint',
      }),
    ),
  ),

  retype('1.21.2..', 'SlotDisplay.data.item', id('item')),
  retype('1.21.5..', 'SlotDisplay.data.smithing_trim.pattern', holder('trim_pattern', 'ArmorTrimPattern')),
  retypeEach('1.21.2..', 'clientbound.recipe_book_add.entries.recipe.craftingRequirements', holderSet('item')),
  retypeEach('1.21.2..', 'clientbound.declare_recipes.recipes.items', id('item')),
  retype('1.21.2..', 'clientbound.declare_recipes.stoneCutterRecipes.input', holderSet('item')),
]
