import { combine } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { armorPoints } from './armor-points'
import { bookSigning } from './book-signing'
import { bossBars } from './boss-bars'
import { commandBlockCompletion } from './command-block-completion'
import { commandBlockScreen } from './command-block-screen'
import { entityFields } from './entity-fields'
import { entityPackets } from './entity-packets'
import { hands } from './hands'
import { itemsInUse } from './items-in-use'
import { playerAttributes } from './player-attributes'
import { playerMovement } from './player-movement'
import { session } from './session'
import { sounds } from './sounds'
import { teamCollision } from './team-collision'
import { terrain } from './terrain'
import { vehicles } from './vehicles'
import { worldEvents } from './world-events'

export const v1_9: MinecraftStep = combine(
  session,
  sounds,
  terrain,
  worldEvents,
  armorPoints,
  bossBars,
  entityFields,
  entityPackets,
  itemsInUse,
  playerAttributes,
  playerMovement,
  vehicles,
  teamCollision,
  commandBlockCompletion,
  commandBlockScreen,
  hands,
  bookSigning,
)
