import type { TagChanges } from '../registries/tag-rules'

const blocksAndItems = { tall_flowers: 'sunflower lilac peony rose_bush', flowers: '#small_flowers #tall_flowers' }

export const tags: TagChanges = {
  added: {
    block: {
      ...blocksAndItems,
      beehives: 'beehive bee_nest',
      crops: 'wheat carrots potatoes beetroots melon_stem pumpkin_stem',
      bee_growables: '#crops sweet_berry_bush',
      portals: 'nether_portal end_portal end_gateway',
      shulker_boxes: '*shulker_box',
    },
    item: { ...blocksAndItems, lectern_books: 'written_book writable_book' },
    entity_type: { arrows: 'arrow spectral_arrow', beehive_inhabitors: 'bee' },
  },
}
