import type { MinecraftStep } from '@viahost/minecraft'
import { session as session1_9 } from '../v1_9/session'
import { sounds as sounds1_9 } from '../v1_9/sounds'
import { resourcePacks as resourcePacks1_10 } from '../v1_10/resource-packs'
import { session as session1_11 } from '../v1_11/session'
import { localeLength as localeLength1_12 } from '../v1_12/locale'
import { keepAlive as keepAlive1_12_2 } from '../v1_12_2/keep-alive'
import { channels as channels1_13 } from '../v1_13/channels'
import { particles as particles1_13 } from '../v1_13/particles'
import { registries as registries1_13 } from '../v1_13/registries'
import { soundNames as soundNames1_13 } from '../v1_13/sounds'
import { joining as joining1_14 } from '../v1_14/joining'
import { registries as registries1_14 } from '../v1_14/registries'
import { sounds as sounds1_15 } from '../v1_15/sounds'
import { joining as joining1_15 } from '../v1_15/joining'
import { registries as registries1_15 } from '../v1_15/registries'
import { joining as joining1_16 } from '../v1_16/joining'
import { registries as registries1_16 } from '../v1_16/registries'
import { joining as joining1_16_2 } from '../v1_16_2/joining'
import { registries as registries1_16_2 } from '../v1_16_2/registries'
import { registries as registries1_17 } from '../v1_17/registries'
import { session as session1_17 } from '../v1_17/session'
import { joining as joining1_18 } from '../v1_18/joining'
import { registries as registries1_18 } from '../v1_18/registries'
import { registries as registries1_18_2 } from '../v1_18_2/registries'
import { joining as joining1_19 } from '../v1_19/joining'
import { login as login1_19 } from '../v1_19/login'
import { registries as registries1_19 } from '../v1_19/registries'
import { soundSeeds as soundSeeds1_19 } from '../v1_19/sounds'
import { vibrations as vibrations1_19 } from '../v1_19/vibrations'
import { login as login1_19_1 } from '../v1_19_1/login'
import { registries as registries1_19_1 } from '../v1_19_1/registries'
import { loadingScreen as loadingScreen1_19_3 } from '../v1_19_3/loading-screen'
import { registries as registries1_19_3 } from '../v1_19_3/registries'
import { session as session1_19_3 } from '../v1_19_3/session'
import { registries as registries1_19_4 } from '../v1_19_4/registries'
import { serverData as serverData1_19_4 } from '../v1_19_4/server-data'
import { registries as registries1_20 } from '../v1_20/registries'
import { session as session1_20 } from '../v1_20/session'

export const features: MinecraftStep[] = [
  session1_9,
  sounds1_9,
  resourcePacks1_10,
  session1_11,
  localeLength1_12,
  keepAlive1_12_2,
  channels1_13,
  particles1_13,
  registries1_13.toStep(),
  soundNames1_13,
  joining1_14,
  registries1_14.toStep(),
  joining1_15,
  sounds1_15,
  registries1_15.toStep(),
  joining1_16,
  registries1_16.toStep(),
  joining1_16_2,
  registries1_16_2.toStep(),
  registries1_17.toStep(),
  session1_17,
  joining1_18,
  registries1_18.toStep(),
  registries1_18_2.toStep(),
  joining1_19,
  login1_19,
  registries1_19.toStep(),
  soundSeeds1_19,
  vibrations1_19,
  login1_19_1,
  registries1_19_1.toStep(),
  loadingScreen1_19_3,
  registries1_19_3.toStep(),
  session1_19_3,
  registries1_19_4.toStep(),
  serverData1_19_4,
  registries1_20.toStep(),
  session1_20,
]
