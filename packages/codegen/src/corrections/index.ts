import { olderCorrections } from '../older'
import type { Correction } from '../schema/correct'
import { blockEntityCorrections } from './block-entities'
import { componentCorrections } from './components'
import { entityCorrections } from './entities'
import { itemCorrections } from './items'
import { leniencyCorrections } from './leniency'
import { nameCorrections } from './names'
import { particleCorrections } from './particles'
import { soundCorrections } from './sounds'
import { tagCorrections } from './tags'
import { textCorrections } from './text'
import { wireCorrections } from './wire'
import { worldCorrections } from './world'

/** In order: later ones use the names that earlier ones give. */
export const corrections: readonly Correction[] = [
  ...wireCorrections,
  ...nameCorrections,
  ...leniencyCorrections,
  ...worldCorrections,
  ...particleCorrections,
  ...soundCorrections,
  ...tagCorrections,
  ...entityCorrections,
  ...textCorrections,
  ...componentCorrections,
  ...itemCorrections,
  ...blockEntityCorrections,
  ...olderCorrections,
]

/** Named types whose newest form is the model for a canonical value. The runtime gets them as `NewestTypes`. */
export const EXPOSED_TYPES: readonly string[] = ['EntityDataValue', 'Particle', 'SlotComponent']
