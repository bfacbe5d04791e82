import type { TagChanges } from '../registries/tag-rules'

/** In id order, which is also their order in a loom. */
const PLAIN_BANNER_PATTERNS = `square_bottom_left square_bottom_right square_top_left square_top_right stripe_bottom
  stripe_top stripe_left stripe_right stripe_center stripe_middle stripe_downright stripe_downleft small_stripes cross
  straight_cross triangle_bottom triangle_top triangles_bottom triangles_top diagonal_left diagonal_up_right
  diagonal_up_left diagonal_right circle rhombus half_vertical half_horizontal half_vertical_right
  half_horizontal_bottom border curly_border gradient gradient_up bricks`

export const tags: TagChanges = {
  formerIds: { banner_pattern: `base ${PLAIN_BANNER_PATTERNS} globe creeper skull flower mojang piglin` },
  added: {
    banner_pattern: {
      no_item_required: PLAIN_BANNER_PATTERNS,
      'pattern_item/globe': 'globe',
      'pattern_item/creeper': 'creeper',
      'pattern_item/skull': 'skull',
      'pattern_item/flower': 'flower',
      'pattern_item/mojang': 'mojang',
      'pattern_item/piglin': 'piglin',
    },
    // A tool's tier became the blocks that it is too weak for.
    block: {
      'incorrect_for_netherite_tool incorrect_for_diamond_tool': '',
      incorrect_for_iron_tool: '#needs_diamond_tool',
      incorrect_for_stone_tool: '#incorrect_for_iron_tool #needs_iron_tool',
      'incorrect_for_wooden_tool incorrect_for_gold_tool': '#incorrect_for_stone_tool #needs_stone_tool',
    },
    item: {
      'head_armor enchantable/head_armor': '*_helmet',
      'chest_armor enchantable/chest_armor': '*_chestplate',
      'leg_armor enchantable/leg_armor': '*_leggings',
      'foot_armor enchantable/foot_armor': '*_boots',
      skulls: '*_head *_skull',
      dyeable: 'leather_* wolf_armor',

      'enchantable/armor': '#head_armor #chest_armor #leg_armor #foot_armor',
      'enchantable/equippable': '#enchantable/armor #skulls elytra carved_pumpkin',
      'enchantable/sword': '#swords',
      'enchantable/fire_aspect': '#swords mace',
      'enchantable/sharp_weapon': '#swords #axes',
      'enchantable/weapon': '#enchantable/sharp_weapon mace',
      'enchantable/mining_loot': '#axes #pickaxes #shovels #hoes',
      'enchantable/mining': '#enchantable/mining_loot shears',
      'enchantable/bow': 'bow',
      'enchantable/crossbow': 'crossbow',
      'enchantable/trident': 'trident',
      'enchantable/fishing': 'fishing_rod',
      'enchantable/durability': `#enchantable/armor #enchantable/weapon #enchantable/mining bow crossbow trident
        fishing_rod elytra shield flint_and_steel brush *_on_a_stick`,
      'enchantable/vanishing': '#enchantable/durability #skulls compass carved_pumpkin',

      // A client that takes an item for no food goes on to use it, or to mount the animal.
      axolotl_food: '#axolotl_tempt_items',
      bee_food: '#flowers',
      camel_food: 'cactus',
      'cat_food ocelot_food': 'cod salmon',
      'chicken_food parrot_food': '*_seeds pitcher_pod',
      'cow_food goat_food sheep_food': 'wheat',
      frog_food: 'slime_ball',
      hoglin_food: 'crimson_fungus',
      horse_food: 'wheat sugar hay_block *apple golden_carrot',
      llama_food: 'wheat hay_block',
      panda_food: 'bamboo',
      parrot_poisonous_food: 'cookie',
      pig_food: 'carrot potato beetroot',
      rabbit_food: 'carrot golden_carrot dandelion',
      strider_food: 'warped_fungus',
      turtle_food: 'seagrass',
      'meat wolf_food': '*beef *chicken *mutton *porkchop *rabbit rotten_flesh',
    },
  },
}
