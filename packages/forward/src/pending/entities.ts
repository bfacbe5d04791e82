import type { MinecraftStep } from '@viahost/minecraft'
import { armorPoints as armorPoints1_9 } from '../v1_9/armor-points'
import { bossBars as bossBars1_9 } from '../v1_9/boss-bars'
import { entityFields as entityFields1_9 } from '../v1_9/entity-fields'
import { entityPackets as entityPackets1_9 } from '../v1_9/entity-packets'
import { playerAttributes as playerAttributes1_9 } from '../v1_9/player-attributes'
import { playerMovement as playerMovement1_9 } from '../v1_9/player-movement'
import { vehicles as vehicles1_9 } from '../v1_9/vehicles'
import { entityFields as entityFields1_10 } from '../v1_10/entity-fields'
import { mobTypes as mobTypes1_11 } from '../v1_11/mob-types'
import { effectClouds as effectClouds1_13 } from '../v1_13/effect-clouds'
import { entityFields as entityFields1_13 } from '../v1_13/entity-fields'
import { poses as poses1_14 } from '../v1_14/poses'
import { entityTypes as entityTypes1_14 } from '../v1_14/entity-types'
import { spawnData as spawnData1_15 } from '../v1_15/spawn-data'
import { entityPackets as entityPackets1_16 } from '../v1_16/entity-packets'
import { entityPackets as entityPackets1_17 } from '../v1_17/entity-packets'
import { entityPackets as entityPackets1_19 } from '../v1_19/entity-packets'
import { poses as poses1_19_3 } from '../v1_19_3/poses'
import { entityPackets as entityPackets1_19_4 } from '../v1_19_4/entity-packets'
import { itemDisplays as itemDisplays1_20 } from '../v1_20/item-displays'

export const features: MinecraftStep[] = [
  armorPoints1_9,
  bossBars1_9,
  entityFields1_9,
  entityPackets1_9,
  playerAttributes1_9,
  playerMovement1_9,
  vehicles1_9,
  entityFields1_10,
  mobTypes1_11,
  effectClouds1_13,
  entityFields1_13,
  poses1_14,
  entityTypes1_14,
  spawnData1_15,
  entityPackets1_16,
  entityPackets1_17,
  entityPackets1_19,
  poses1_19_3,
  entityPackets1_19_4,
  itemDisplays1_20,
]
