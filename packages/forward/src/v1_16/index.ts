import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { chatSender } from './chat-sender'
import { entityPackets } from './entity-packets'
import { joining } from './joining'
import { offHandSwap } from './off-hand-swap'
import { registries } from './registries'
import { trustedTerrain } from './terrain'

export const v1_16: MinecraftStep = combine(
  joining,
  registries.toStep(),
  trustedTerrain,
  entityPackets,
  chatSender,
  offHandSwap,
)
