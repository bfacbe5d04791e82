import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { decoratedChat } from './decorated-chat'
import { login } from './login'
import { registries } from './registries'

export const v1_19_1: MinecraftStep = combine(login, registries.toStep(), decoratedChat)
