import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { boatWoods } from './boats'
import { chunks } from './chunks'
import { movement } from './movement'
import { packets } from './packets'
import { recipes } from './recipes'
import { registries } from './registries'
import { respawn } from './respawn'
import { riding } from './riding'

export const v1_21_2: MinecraftStep = combine(
  boatWoods,
  chunks,
  movement,
  packets,
  recipes,
  registries.toStep(),
  respawn,
  riding,
)
