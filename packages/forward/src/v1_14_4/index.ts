import type { MinecraftStep } from '@viahost/minecraft'
import { demand } from './demand'

export const v1_14_4: MinecraftStep = demand
