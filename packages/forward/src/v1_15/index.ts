import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { biomeCells } from './biome-cells'
import { joining } from './joining'
import { registries } from './registries'
import { sounds } from './sounds'
import { spawnData } from './spawn-data'

export const v1_15: MinecraftStep = combine(joining, sounds, registries.toStep(), biomeCells, spawnData)
