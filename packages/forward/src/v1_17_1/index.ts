import type { MinecraftStep } from '@viahost/minecraft'
import { windowStates } from './window-states'

export const v1_17_1: MinecraftStep = windowStates
