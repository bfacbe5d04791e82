import type { MinecraftStep } from '@viahost/minecraft'
import { keepAlive } from './keep-alive'

export const v1_12_2: MinecraftStep = keepAlive
