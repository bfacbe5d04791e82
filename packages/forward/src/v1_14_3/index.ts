import type { MinecraftStep } from '@viahost/minecraft'
import { restocking } from './restocking'

export const v1_14_3: MinecraftStep = restocking
