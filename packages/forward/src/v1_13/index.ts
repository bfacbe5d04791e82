import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { channels } from './channels'
import { commandSuggestions } from './command-suggestions'
import { effectClouds } from './effect-clouds'
import { entityFields } from './entity-fields'
import { itemMessages } from './item-messages'
import { mapIcons } from './map-icons'
import { namedRecipes } from './named-recipes'
import { operatorBlocks } from './operator-blocks'
import { particles } from './particles'
import { registries } from './registries'
import { scoreboard } from './scoreboard'
import { soundNames } from './sounds'
import { statistics } from './statistics'
import { flattenedTerrain } from './terrain'

export const v1_13: MinecraftStep = combine(
  channels,
  particles,
  registries.toStep(),
  soundNames,
  flattenedTerrain,
  operatorBlocks,
  effectClouds,
  entityFields,
  scoreboard,
  commandSuggestions,
  itemMessages,
  mapIcons,
  namedRecipes,
  statistics,
)
