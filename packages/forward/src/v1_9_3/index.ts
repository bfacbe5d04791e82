import type { MinecraftStep } from '@viahost/minecraft'
import { listedBlockEntities } from './block-entities'

export const v1_9_3: MinecraftStep = listedBlockEntities
