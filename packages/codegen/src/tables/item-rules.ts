/** Built-in registries that only item components refer to. */
import { listed, type TableRule } from './rules'

/** `+` stands for a long form that follows, and `*` for a strong one. */
const POTIONS = `water mundane thick awkward night_vision+ invisibility+ leaping+* fire_resistance+ swiftness+* slowness+*
  turtle_master+* water_breathing+ healing* harming* poison+* regeneration+* strength+* weakness+ luck slow_falling+
  wind_charged weaving oozing infested`

export const itemRules: readonly TableRule[] = [
  listed(
    'potion',
    '1.20.5..',
    POTIONS.replace(/(\w+)(\+?)(\*?)/g, (_, name: string, long: string, strong: string) =>
      [name, long && `long_${name}`, strong && `strong_${name}`].join(' '),
    ),
  ),
  // Servers send them from 1.21.2 on.
  listed('instrument', '1.20.5..1.21', 'ponder sing seek feel admire call yearn dream'.replace(/\w+/g, '$&_goat_horn')),
]
