import type { MinecraftStep } from '@viahost/minecraft'
import { registries } from './registries'

export const v1_21_7: MinecraftStep = registries.toStep()
