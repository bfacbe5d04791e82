import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { packets } from './packets'
import { registries } from './registries'

export const v1_21_11: MinecraftStep = combine(packets, registries.toStep())
