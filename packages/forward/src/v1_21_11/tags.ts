import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    block: { can_glide_through: 'vine *_vines *_vines_plant' },
    // The rider's client moves a mount, and on an older server mounts sink.
    entity_type: { can_float_while_ridden: '', can_wear_nautilus_armor: 'nautilus zombie_nautilus' },
    item: {
      'enchantable/melee_weapon enchantable/sweeping': '#enchantable/sword',
      zombie_horse_food: '#horse_food',
    },
    timeline: {
      'universal in_nether in_end': 'villager_schedule',
      in_overworld: '#universal day moon early_game',
    },
  },
}
