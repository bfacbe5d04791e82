import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: { mushroom_grow_block: '#nylium mycelium podzol', 'base_stone_overworld base_stone_nether': '' },
    item: { stone_crafting_materials: '#stone_tool_materials' },
  },
}
