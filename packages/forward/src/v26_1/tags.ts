import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    // Default items look these up. Only servers deal damage, so their members do not matter.
    damage_type: { 'is_fire is_explosion bypasses_shield': '' },
    // What a plant stands on was code. An older server's `dirt` is all that is now called substrate.
    block: {
      substrate_overworld: '#dirt',
      'supports_vegetation supports_stem_fruit supports_melon_stem_fruit supports_pumpkin_stem_fruit': '#dirt farmland',
      'supports_crops grows_crops supports_stem_crops supports_melon_stem supports_pumpkin_stem': 'farmland',
      'supports_azalea supports_mangrove_propagule': '#supports_vegetation clay',
      'supports_crimson_roots supports_warped_roots supports_nether_sprouts': '#supports_vegetation #nylium soul_soil',
      'supports_crimson_fungus supports_warped_fungus': '#supports_warped_roots mycelium',
      supports_wither_rose: '#supports_vegetation netherrack soul_sand soul_soil',
      'supports_chorus_flower supports_chorus_plant': 'end_stone',
      supports_cactus: '#sand',
      supports_cocoa: '#jungle_logs',
      supports_hanging_mangrove_propagule: 'mangrove_leaves',
      supports_lily_pad: 'ice frosted_ice',
      'supports_nether_wart enables_bubble_column_push_up': 'soul_sand',
      supports_sugar_cane: '#dirt #sand',
      supports_sugar_cane_adjacently: 'frosted_ice',
      support_override_cactus_flower: 'cactus farmland',
      'cannot_support_kelp cannot_support_seagrass enables_bubble_column_drag_down': 'magma_block',
      prevents_nearby_leaf_decay: '#logs',

      supports_bamboo: '#bamboo_plantable_on',
      supports_big_dripleaf: '#big_dripleaf_placeable',
      supports_small_dripleaf: '#small_dripleaf_placeable',
      supports_dry_vegetation: '#dry_vegetation_may_place_on',
      overrides_mushroom_light_requirement: '#mushroom_grow_block',
      support_override_snow_layer: '#snow_layer_can_survive_on',
      cannot_support_snow_layer: '#snow_layer_cannot_survive_on',
    },
    fluid: {
      'bubble_column_can_occupy supports_frogspawn supports_lily_pad': 'water',
      supports_sugar_cane_adjacently: '#water',
    },
    item: {
      'dyes loom_dyes cat_collar_dyes wolf_collar_dyes': '*_dye',
      loom_patterns: '*_banner_pattern',
      cauldron_can_remove_dye: '#dyeable',
    },
  },
}
