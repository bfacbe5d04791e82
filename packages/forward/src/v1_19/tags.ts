import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: {
      wool_carpets: '#carpets',
      dead_bush_may_place_on: '#sand #terracotta #dirt',
      snow_layer_can_survive_on: 'honey_block soul_sand mud',
      snow_layer_cannot_survive_on: 'ice packed_ice barrier',
    },
    item: { wool_carpets: '#carpets', compasses: '*compass' },
    // What a loom offers. Patterns have no names on the wire until 1.20.5.
    banner_pattern: {
      no_item_required: Array.from({ length: 34 }, (_, index) => index + 1).join(' '),
      'pattern_item/globe': '35',
      'pattern_item/creeper': '36',
      'pattern_item/skull': '37',
      'pattern_item/flower': '38',
      'pattern_item/mojang': '39',
      'pattern_item/piglin': '40',
    },
  },
}
