import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: { concrete_powder: '*_concrete_powder', camel_sand_step_sound_blocks: '#sand #concrete_powder' },
    entity_type: { non_controlling_rider: 'slime magma_cube' },
  },
}
