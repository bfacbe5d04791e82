import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: {
      incorrect_for_copper_tool: '#incorrect_for_stone_tool',
      bars: '*_bars',
      chains: '*_chain',
      lanterns: 'lantern soul_lantern *copper_lantern',
      lightning_rods: '*lightning_rod',
    },
    item: { 'copper_tool_materials repairs_copper_armor': 'copper_ingot' },
  },
}
