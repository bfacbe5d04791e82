import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { entityTypes } from './entity-types'
import { joining } from './joining'
import { menus } from './menus'
import { nbtArgument } from './nbt-argument'
import { poses } from './poses'
import { recipeTypes } from './recipe-types'
import { registries } from './registries'
import { litTerrain } from './terrain'
import { trades } from './trades'

export const v1_14: MinecraftStep = combine(
  joining,
  registries.toStep(),
  litTerrain,
  poses,
  entityTypes,
  nbtArgument,
  menus,
  trades,
  recipeTypes,
)
