import { ProtocolVersion } from '@viahost/minecraft'
import type { TagChanges } from '../registries/tag-rules'

const ORES = ['coal', 'copper', 'diamond', 'emerald', 'iron', 'lapis', 'redstone']

const blocksAndItems = {
  ...Object.fromEntries(ORES.map((ore) => [`${ore}_ores`, `*${ore}_ore`])),
  candles: '*candle',
  occludes_vibration_signals: '#wool',
}

/** Mining speed went by a block's material, and now goes by these. */
const mining = {
  'mineable/shovel': `clay *dirt dirt_path farmland grass_block podzol mycelium *gravel *sand soul_soil snow snow_block
    *_concrete_powder`,
  'mineable/hoe': '#leaves #wart_blocks hay_block dried_kelp_block target shroomlight *sponge moss_* sculk_sensor',
  'mineable/axe': `#logs #planks #signs #banners #saplings #wooden_fences #fence_gates #campfires #beehives #crops
    oak_* spruce_* birch_* jungle_* acacia_* dark_oak_* crimson_* warped_* -#leaves -#nylium -#wart_blocks -*_roots
    -petrified_oak_slab chest trapped_chest barrel bookshelf lectern loom composter *_table -enchanting_table note_block
    jukebox daylight_detector ladder scaffolding bamboo *pumpkin jack_o_lantern melon attached_*_stem cocoa
    brown_mushroom* red_mushroom* mushroom_stem chorus_* sugar_cane sweet_berry_bush nether_wart lily_pad dead_bush
    short_grass tall_grass fern large_fern vine *_vines *_vines_plant *azalea *dripleaf* glow_lichen hanging_roots
    spore_blossom -potted_*`,
  'mineable/pickaxe': `*stone *stone_* -*redstone* -glowstone *_ore redstone_block #walls #rails #anvil #shulker_boxes
    *granite* *diorite* *andesite* *deepslate* *basalt *brick* *quartz* *prismarine* purpur_* *terracotta *_concrete
    *_coral_block dead_*_coral* *obsidian netherrack #nylium magma_block bone_block ancient_debris respawn_anchor
    coal_block iron_* gold_block lapis_block diamond_block emerald_block netherite_block raw_*_block *copper*
    *amethyst* calcite tuff *dripstone* petrified_oak_slab *_weighted_pressure_plate ice packed_ice blue_ice
    *furnace smoker dispenser dropper hopper observer *piston piston_head -moving_piston spawner enchanting_table
    ender_chest brewing_stand *cauldron stonecutter bell conduit lantern soul_lantern iron_chain lightning_rod`,
  needs_stone_tool: '#iron_ores #lapis_ores iron_block raw_iron_block lapis_block *copper* lightning_rod',
  needs_iron_tool: `#diamond_ores #emerald_ores #redstone_ores gold_ore deepslate_gold_ore diamond_block emerald_block
    gold_block raw_gold_block`,
  needs_diamond_tool: '*obsidian netherite_block respawn_anchor ancient_debris',
}

export const tags: TagChanges = {
  // Until then a hoe mined no faster than a hand, and a block that is broken too early comes back.
  emptyBefore: { 'mineable/hoe': ProtocolVersion.v1_16 },
  added: {
    block: {
      ...blocksAndItems,
      ...mining,
      dirt: 'dirt *_dirt grass_block podzol mycelium *moss_block mud muddy_mangrove_roots',
      candle_cakes: '*candle_cake',
      cauldrons: '*cauldron',
      cave_vines: 'cave_vines*',
      snow: 'snow snow_block powder_snow',
      inside_step_sound_blocks: 'snow powder_snow',
      crystal_sound_blocks: 'amethyst_block budding_amethyst',
      small_dripleaf_placeable: 'clay moss_block',
      'stone_ore_replaceables deepslate_ore_replaceables lava_pool_stone_replaceables features_cannot_replace': '',
      'dripstone_replaceable_blocks geode_invalid_blocks lush_ground_replaceable moss_replaceable': '',
    },
    item: {
      ...blocksAndItems,
      fox_food: '*_berries',
      axolotl_tempt_items: 'tropical_fish_bucket',
      freeze_immune_wearables: 'leather_*',
      'cluster_max_harvestables ignored_by_piglin_babies piglin_food': '',
    },
    entity_type: {
      'axolotl_always_hostiles axolotl_hunt_targets powder_snow_walkable_mobs': '',
      'freeze_hurts_extra_types freeze_immune_entity_types': '',
    },
    game_event: { 'vibrations ignore_vibrations_sneaking': '' },
  },
}
