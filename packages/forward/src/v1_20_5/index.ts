import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { chat } from './chat'
import { entities } from './entities'
import { packets } from './packets'
import { reach } from './reach'
import { registries } from './registries'
import { teams } from './teams'

export const v1_20_5: MinecraftStep = combine(chat, entities, packets, reach, registries.toStep(), teams)
