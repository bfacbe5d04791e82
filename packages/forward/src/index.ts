import type { EnableListener } from '@viahost/core'
import type { MinecraftStep } from '@viahost/minecraft'
import { olderSteps } from './pending'
import { v1_20_2 } from './v1_20_2'
import { v1_20_3 } from './v1_20_3'
import { v1_20_5 } from './v1_20_5'
import { v1_21 } from './v1_21'
import { v1_21_2 } from './v1_21_2'
import { v1_21_4 } from './v1_21_4'
import { v1_21_5 } from './v1_21_5'
import { v1_21_6 } from './v1_21_6'
import { v1_21_7 } from './v1_21_7'
import { v1_21_9 } from './v1_21_9'
import { v1_21_11 } from './v1_21_11'
import { v26_1 } from './v26_1'

/** Each is named after its client's version, and leads to the one before. */
const STEPS: readonly MinecraftStep[] = [
  ...olderSteps,
  v1_20_2,
  v1_20_3,
  v1_20_5,
  v1_21,
  v1_21_2,
  v1_21_4,
  v1_21_5,
  v1_21_6,
  v1_21_7,
  v1_21_9,
  v1_21_11,
  v26_1,
]

/** Lets newer clients join older servers. */
export function forward(): EnableListener {
  return {
    name: 'forward',
    enable(manager) {
      for (const step of STEPS)
        manager.getProtocolManager().registerProtocol(step, step.clientVersion, step.serverVersion)
    },
  }
}
