import type { Range } from '../releases'

/** An entry that the game later renamed. The pattern is matched against the whole name, oldest rename first. */
export type Rename = [registries: string, versions: Range, old: string | RegExp, now: string]

export const renames: readonly Rename[] = [
  ['block item', '1.13..1.20.2', 'grass', 'short_grass'],
  ['item', '..1.20.3', 'scute', 'turtle_scute'],
  ['enchantment', '..1.20.3', 'sweeping', 'sweeping_edge'],
  ['particle_type', '1.20.3', 'gust_emitter', 'gust_emitter_large'],
  ['sound_event', '1.20.3', 'entity.generic.wind_burst', 'entity.wind_charge.wind_burst'],
  ['sound_event', '1.20.5', 'block.trial_spawner.charge_activate', 'block.trial_spawner.ominous_activate'],
  ['sound_event', '1.20.5', 'block.trial_spawner.ambient_charged', 'block.trial_spawner.ambient_ominous'],
  ['attribute', '..1.21', /^(generic|player|zombie|horse)\./, ''],
  ['entity_type', '..1.21.4', 'potion', 'splash_potion'],
  ['sound_event', '..1.21.5', 'entity.leash_knot.place', 'item.lead.tied'],
  ['sound_event', '..1.21.5', 'entity.leash_knot.break', 'item.lead.untied'],
  ['sound_event', '1.21.5', 'block.sand.wind', 'block.dry_grass.ambient'],
  ['block item', '..1.21.7', 'chain', 'iron_chain'],
]

/** Block properties that were renamed, as the newer property with its values in the older one's order. */
export const propertyRenames: readonly [versions: Range, block: string, old: string, now: string[]][] = [
  ['1.21.2', 'creaking_heart', 'creaking', ['creaking_heart_state', 'uprooted', 'dormant', 'awake']],
  ['1.21.4', 'creaking_heart', 'active', ['creaking_heart_state', 'awake', 'dormant']],
]

/** Entity data fields that were renamed. */
export const fieldRenames: readonly [versions: Range, old: string, now: string][] = [
  ['..1.20', 'interpolation_start_delta_ticks', 'transformation_interpolation_start_delta_ticks'],
  ['..1.20', 'interpolation_duration', 'transformation_interpolation_duration'],
]
