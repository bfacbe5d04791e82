import type { TagChanges } from '../registries/tag-rules'

export const tags: TagChanges = {
  added: {
    banner_pattern: { 'pattern_item/flow': 'flow', 'pattern_item/guster': 'guster' },
    item: { 'enchantable/mace': 'mace' },
    // Tooltips, grindstones and anvils go by these.
    enchantment: {
      curse: 'binding_curse vanishing_curse',
      'exclusive_set/armor': 'protection blast_protection fire_protection projectile_protection',
      'exclusive_set/boots': 'frost_walker depth_strider',
      'exclusive_set/bow': 'infinity mending',
      'exclusive_set/crossbow': 'multishot piercing',
      'exclusive_set/damage': 'sharpness smite bane_of_arthropods impaling density breach',
      'exclusive_set/mining': 'fortune silk_touch',
      'exclusive_set/riptide': 'loyalty channeling',
      tooltip_order: `#curse riptide channeling wind_burst frost_walker sharpness smite bane_of_arthropods impaling
        power density breach piercing sweeping_edge multishot fire_aspect flame knockback punch #exclusive_set/armor
        feather_falling fortune looting silk_touch luck_of_the_sea efficiency quick_charge lure respiration
        aqua_affinity soul_speed swift_sneak depth_strider thorns loyalty unbreaking #exclusive_set/bow`,
    },
  },
}
