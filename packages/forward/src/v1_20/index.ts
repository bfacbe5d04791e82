import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { advancementTelemetry } from './advancement-telemetry'
import { itemDisplays } from './item-displays'
import { registries } from './registries'
import { session } from './session'
import { smithing } from './smithing'
import { relitTerrain } from './terrain'

export const v1_20: MinecraftStep = combine(
  registries.toStep(),
  session,
  relitTerrain,
  itemDisplays,
  advancementTelemetry,
  smithing,
)
