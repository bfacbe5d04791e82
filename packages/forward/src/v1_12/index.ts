import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { bedColors } from './bed-colors'
import { crafting } from './crafting'
import { localeLength } from './locale'

export const v1_12: MinecraftStep = combine(localeLength, bedColors, crafting)
