import type { TagChanges } from '../registries/tag-rules'

const BOATS = '*_boat bamboo_raft -*_chest_boat'

export const tags: TagChanges = {
  formerIds: { instrument: 'ponder sing seek feel admire call yearn dream'.replace(/\w+/g, '$&_goat_horn') },
  split: { entity_type: { boat: BOATS, chest_boat: '*_chest_boat bamboo_chest_raft' } },
  added: {
    // An older server keeps both in `no_item_required` too, where its loom counts them.
    banner_pattern: { 'pattern_item/bordure_indented': 'curly_border', 'pattern_item/field_masoned': 'bricks' },
    entity_type: { boat: BOATS },
    item: {
      wooden_tool_materials: '#planks',
      'iron_tool_materials repairs_iron_armor repairs_chain_armor': 'iron_ingot',
      'gold_tool_materials repairs_gold_armor': 'gold_ingot',
      'diamond_tool_materials repairs_diamond_armor': 'diamond',
      'netherite_tool_materials repairs_netherite_armor': 'netherite_ingot',
      repairs_leather_armor: 'leather',
      repairs_turtle_helmet: 'turtle_scute',
      repairs_wolf_armor: 'armadillo_scute',
      brewing_fuel: 'blaze_powder',
      furnace_minecart_fuel: 'coal charcoal',
      duplicates_allays: 'amethyst_shard',
      'gaze_disguise_equipment map_invisibility_equipment': 'carved_pumpkin',
      bundles: '*bundle',
      shulker_boxes: '*shulker_box',
    },
  },
}
