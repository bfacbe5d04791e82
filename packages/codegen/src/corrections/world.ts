/** Links blocks, chunks and other registry entries to their canonical values. */
import { choice, enumOf, holder, holderSet, id, list, struct, value, type TypeLike } from '../schema/build'
import { retype, retypeEach, type Correction } from '../schema/correct'
import type { Type } from '../schema/model'

export const blockState = value('blockState', 'blockState', 'varint')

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
  retype(
    '1.13..',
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
