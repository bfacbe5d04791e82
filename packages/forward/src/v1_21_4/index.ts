import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { packets } from './packets'
import { picking } from './picking'
import { registries } from './registries'

export const v1_21_4: MinecraftStep = combine(packets, picking, registries.toStep())
