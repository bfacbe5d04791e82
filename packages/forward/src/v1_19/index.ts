import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { argumentIds } from './argument-ids'
import { blockSequences } from './block-sequences'
import { digVerdicts } from './dig-verdicts'
import { entityPackets } from './entity-packets'
import { joining } from './joining'
import { login } from './login'
import { registries } from './registries'
import { soundSeeds } from './sounds'
import { systemChat } from './system-chat'
import { vibrations } from './vibrations'
import { workbenches } from './workbenches'

export const v1_19: MinecraftStep = combine(
  joining,
  login,
  registries.toStep(),
  soundSeeds,
  vibrations,
  digVerdicts,
  entityPackets,
  systemChat,
  argumentIds,
  blockSequences,
  workbenches,
)
