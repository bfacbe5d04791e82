import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { bossBars } from './boss-bars'
import { chat } from './chat'
import { dataTypes } from './data-types'
import { effects } from './effects'
import { entities } from './entities'
import { entityKinds } from './entity-kinds'
import { objectives } from './objectives'
import { packets } from './packets'
import { reach } from './reach'
import { registries } from './registries'
import { teams } from './teams'
import { windowBounds } from './window-bounds'

export const v1_20_5: MinecraftStep = combine(
  bossBars,
  chat,
  // Before `entities`, which changes the types of some fields.
  dataTypes,
  effects,
  entities,
  entityKinds,
  objectives,
  packets,
  reach,
  registries.toStep(),
  teams,
  windowBounds,
)
