import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { chatLength } from './chat-length'
import { mobTypes } from './mob-types'
import { placing } from './placing'
import { session } from './session'
import { splashes } from './splashes'

export const v1_11: MinecraftStep = combine(session, splashes, mobTypes, chatLength, placing)
