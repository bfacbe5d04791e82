import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { bookHand } from './book-hand'
import { suggestionSlash } from './suggestion-slash'

export const v1_13_1: MinecraftStep = combine(suggestionSlash, bookHand)
