import type { MinecraftStep } from '@viahost/minecraft'
import { bookSlot } from './book-slot'

export const v1_16_4: MinecraftStep = bookSlot
