import type { MinecraftStep } from '@viahost/minecraft'
import { registries as v1_20_2 } from './v1_20_2/registries'
import { registries as v1_20_3 } from './v1_20_3/registries'
import { registries as v1_20_5 } from './v1_20_5/registries'
import { registries as v1_21 } from './v1_21/registries'
import { registries as v1_21_2 } from './v1_21_2/registries'
import { registries as v1_21_4 } from './v1_21_4/registries'
import { registries as v1_21_5 } from './v1_21_5/registries'
import { registries as v1_21_6 } from './v1_21_6/registries'
import { registries as v1_21_7 } from './v1_21_7/registries'
import { registries as v1_21_9 } from './v1_21_9/registries'
import { registries as v1_21_11 } from './v1_21_11/registries'
import { registries as v26_1 } from './v26_1/registries'

const releases = [
  v1_20_2,
  v1_20_3,
  v1_20_5,
  v1_21,
  v1_21_2,
  v1_21_4,
  v1_21_5,
  v1_21_6,
  v1_21_7,
  v1_21_9,
  v1_21_11,
  v26_1,
]

export const registryFeatures: MinecraftStep[] = releases.map((release) => release.toStep())
