import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { loadingScreen } from './loading-screen'
import { packets } from './packets'
import { registries } from './registries'
import { resourcePacks } from './resource-packs'
import { scoreboard } from './scoreboard'

export const v1_20_3: MinecraftStep = combine(loadingScreen, packets, registries.toStep(), resourcePacks, scoreboard)
