import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  split: { entity_type: { splash_potion: 'splash_potion lingering_potion' } },
  added: {
    block: {
      dry_vegetation_may_place_on: '#dead_bush_may_place_on',
      plays_ambient_desert_block_sounds: '#terracotta sand red_sand',
      sword_instantly_mines: 'bamboo bamboo_sapling',
    },
    // These decide which slots a mount's inventory has.
    entity_type: { can_equip_saddle: '*horse donkey mule pig strider camel', can_wear_horse_armor: 'horse' },
    item: { book_cloning_target: 'writable_book', eggs: 'egg blue_egg brown_egg' },
  },
}
