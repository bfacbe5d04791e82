import type { TagChanges } from '../registries/tag-rules'

const blocksAndItems = {
  crimson_stems: '*crimson_stem *crimson_hyphae',
  warped_stems: '*warped_stem *warped_hyphae',
  logs_that_burn: '*_log *_wood',
  gold_ores: '*gold_ore',
  soul_fire_base_blocks: 'soul_sand soul_soil',
  'non_flammable_wood piglin_repellents': '',
}

/** Clients from here to 1.17.1 refuse a packet that lacks a tag. Those that only servers look into are left empty. */
export const tags: TagChanges = {
  added: {
    block: {
      ...blocksAndItems,
      climbable: 'ladder scaffolding vine *_vines *_vines_plant',
      beacon_base_blocks: 'iron_block gold_block emerald_block diamond_block netherite_block',
      campfires: '*campfire',
      'fence_gates unstable_bottom_center': '*_fence_gate',
      fire: 'fire soul_fire',
      nylium: '*_nylium',
      wart_blocks: '*_wart_block',
      pressure_plates: '*_pressure_plate',
      stone_pressure_plates: '*stone_pressure_plate',
      wall_post_override: 'torch soul_torch redstone_torch tripwire #signs #banners #pressure_plates',
      'soul_speed_blocks wither_summon_base_blocks': 'soul_sand soul_soil',
      strider_warm_blocks: 'lava',
      'infiniburn_overworld infiniburn_nether infiniburn_end': '',
      'guarded_by_piglins hoglin_repellents prevent_mob_spawning_inside': '',
    },
    item: {
      ...blocksAndItems,
      beacon_payment_items: 'iron_ingot gold_ingot emerald diamond netherite_ingot',
      'stone_tool_materials furnace_materials': 'cobblestone blackstone cobbled_deepslate',
      'creeper_drop_music_discs piglin_loved': '',
    },
    entity_type: { impact_projectiles: '' },
  },
}
