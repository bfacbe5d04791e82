import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { armorSwapping } from './armor-swapping'
import { entityPackets } from './entity-packets'
import { recipeToasts } from './recipe-toasts'
import { registries } from './registries'
import { serverData } from './server-data'
import { doorsAndJukeboxes } from './world-events'

export const v1_19_4: MinecraftStep = combine(
  registries.toStep(),
  serverData,
  doorsAndJukeboxes,
  entityPackets,
  armorSwapping,
  recipeToasts,
)
