import type { TagChanges } from '../registries/tag-rules'

/** Blocks lost their materials, and what went by those goes by tags. */
export const tags: TagChanges = {
  added: {
    block: {
      'replaceable enchantment_power_transmitter': `air *_air water lava bubble_column #fire snow light structure_void
        short_grass tall_grass fern large_fern dead_bush *seagrass vine glow_lichen crimson_roots warped_roots
        hanging_roots nether_sprouts`,
      enchantment_power_provider: 'bookshelf',
      sword_efficient: `#leaves #saplings #flowers #crops attached_*_stem short_grass tall_grass fern large_fern dead_bush
        vine *_vines *_vines_plant glow_lichen *pumpkin jack_o_lantern melon lily_pad cocoa sugar_cane sweet_berry_bush
        brown_mushroom red_mushroom nether_wart *_fungus crimson_roots warped_roots hanging_roots nether_sprouts chorus_*
        *azalea *dripleaf* spore_blossom moss_carpet mangrove_propagule -potted_*`,
      maintains_farmland: '#crops attached_*_stem',
      combination_step_sound_blocks: '#wool_carpets moss_carpet snow nether_sprouts crimson_roots warped_roots',
      stone_buttons: '*stone_button',
    },
  },
}
