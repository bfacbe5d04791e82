import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { entities } from './entities'
import { packets } from './packets'
import { registries } from './registries'
import { trimDisplays } from './trim-displays'

export const v1_21_5: MinecraftStep = combine(entities, packets, registries.toStep(), trimDisplays)
