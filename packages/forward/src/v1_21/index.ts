import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { aim } from './aim'
import { baseAttributes } from './base-attributes'
import { enchantmentAttributes } from './enchantment-attributes'
import { packets } from './packets'
import { registries } from './registries'

export const v1_21: MinecraftStep = combine(aim, baseAttributes, enchantmentAttributes, packets, registries.toStep())
