import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { joining } from './joining'
import { recipeBooks } from './recipe-books'
import { registries } from './registries'
import { sectionChanges } from './section-changes'

export const v1_16_2: MinecraftStep = combine(joining, registries.toStep(), sectionChanges, recipeBooks)
