import type { Compound } from '@viahost/minecraft'
import { nameIn } from './bodies'

export type Sky = 'overworld' | 'the_nether' | 'the_end'

/** Until 1.21.11 a dimension chose one of three looks, whatever its name. An unknown one was the overworld's. */
export function skyOf(dimension: Compound): Sky {
  const effects = nameIn(dimension.effects)
  return effects === 'the_nether' || effects === 'the_end' ? effects : 'overworld'
}
