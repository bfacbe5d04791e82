import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { entityFields } from './entity-fields'
import { resourcePacks } from './resource-packs'

export const v1_10: MinecraftStep = combine(resourcePacks, entityFields)
