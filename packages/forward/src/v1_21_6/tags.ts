import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: {
      triggers_ambient_desert_dry_vegetation_block_sounds: '#plays_ambient_desert_block_sounds',
      triggers_ambient_desert_sand_block_sounds: 'sand red_sand',
    },
    entity_type: { can_equip_harness: 'happy_ghast' },
  },
}
