import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { joinedChunks } from './joined-chunks'
import { joining } from './joining'
import { registries } from './registries'

export const v1_18: MinecraftStep = combine(joining, registries.toStep(), joinedChunks)
