import type { MinecraftStep } from '@viahost/minecraft'
import { registries } from './registries'

export const v1_18_2: MinecraftStep = registries.toStep()
