import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { configuration } from './configuration'
import { packets } from './packets'
import { registries } from './registries'

export const v1_20_2: MinecraftStep = combine(configuration, packets, registries.toStep())
