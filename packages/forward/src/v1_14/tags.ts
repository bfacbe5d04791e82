import type { TagChanges } from '../registries/tag-rules'

/** Fences and walls join up by these. */
const blocksAndItems = {
  beds: '*_bed',
  fences: '*_fence',
  wooden_fences: '#fences -nether_brick_fence',
  walls: '*_wall',
  signs: '*_sign -*_hanging_sign',
  small_flowers: `dandelion poppy blue_orchid allium azure_bluet *_tulip oxeye_daisy cornflower lily_of_the_valley
    wither_rose -potted_*`,
}

export const tags: TagChanges = {
  added: {
    block: {
      ...blocksAndItems,
      wall_signs: '*_wall_sign',
      standing_signs: '#signs -#wall_signs',
      dirt_like: 'dirt coarse_dirt grass_block podzol mycelium',
      bamboo_plantable_on:
        '#sand #dirt_like rooted_dirt moss_block mud muddy_mangrove_roots *gravel bamboo bamboo_sapling',
      'dragon_immune wither_immune': '',
    },
    item: { ...blocksAndItems, arrows: 'arrow *_arrow', coals: 'coal charcoal', music_discs: 'music_disc_*' },
    entity_type: { skeletons: 'skeleton wither_skeleton stray', raiders: '' },
  },
}
