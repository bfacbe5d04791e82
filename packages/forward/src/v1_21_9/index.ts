import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { packets } from './packets'
import { registries } from './registries'
import { tickTimes } from './tick-times'

export const v1_21_9: MinecraftStep = combine(packets, registries.toStep(), tickTimes)
