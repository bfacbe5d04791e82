import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { packets } from './packets'
import { registries } from './registries'

export const v26_1: MinecraftStep = combine(packets, registries.toStep())
