import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    item: {
      swords: '*_sword',
      axes: '*_axe',
      pickaxes: '*_pickaxe',
      shovels: '*_shovel',
      hoes: '*_hoe',
      tools: '#swords #axes #pickaxes #shovels #hoes trident',
      creeper_igniters: 'flint_and_steel fire_charge',
    },
  },
}
