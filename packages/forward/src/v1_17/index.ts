import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { entityPackets } from './entity-packets'
import { registries } from './registries'
import { session } from './session'
import { titles } from './titles'
import { transactions } from './transactions'
import { uniqueEntities } from './unique-entities'
import { wholeChunks } from './whole-chunks'

export const v1_17: MinecraftStep = combine(
  registries.toStep(),
  session,
  wholeChunks,
  entityPackets,
  uniqueEntities,
  titles,
  transactions,
)
