import { combine, type EnableListener } from '@viahost/core'
import { ProtocolVersion, step, type MinecraftStep } from '@viahost/minecraft'
import { tradeLists } from './shared/trade-lists'
import { v1_9 } from './v1_9'
import { v1_9_3 } from './v1_9_3'
import { v1_10 } from './v1_10'
import { v1_11 } from './v1_11'
import { v1_12 } from './v1_12'
import { v1_12_1 } from './v1_12_1'
import { v1_12_2 } from './v1_12_2'
import { v1_13 } from './v1_13'
import { v1_13_1 } from './v1_13_1'
import { v1_14 } from './v1_14'
import { v1_14_3 } from './v1_14_3'
import { v1_14_4 } from './v1_14_4'
import { v1_15 } from './v1_15'
import { v1_16 } from './v1_16'
import { v1_16_2 } from './v1_16_2'
import { v1_16_4 } from './v1_16_4'
import { v1_17 } from './v1_17'
import { v1_17_1 } from './v1_17_1'
import { v1_18 } from './v1_18'
import { v1_18_2 } from './v1_18_2'
import { v1_19 } from './v1_19'
import { v1_19_1 } from './v1_19_1'
import { v1_19_3 } from './v1_19_3'
import { v1_19_4 } from './v1_19_4'
import { v1_20 } from './v1_20'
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

/** A folder is named after its client's version. A release that changed nothing but ids has none. */
const FEATURES: readonly MinecraftStep[] = [
  v1_9,
  v1_9_3,
  v1_10,
  v1_11,
  v1_12,
  v1_12_1,
  v1_12_2,
  v1_13,
  v1_13_1,
  v1_14,
  v1_14_3,
  v1_14_4,
  v1_15,
  v1_16,
  v1_16_2,
  v1_16_4,
  v1_17,
  v1_17_1,
  v1_18,
  v1_18_2,
  v1_19,
  v1_19_1,
  v1_19_3,
  v1_19_4,
  v1_20,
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
  ...tradeLists,
]

const VERSIONS = ProtocolVersion.getProtocols().filter((version) =>
  version.newerThanOrEqualTo(ProtocolVersion.v1_8),
) as ProtocolVersion<'1.8'>[]

const STEPS = VERSIONS.slice(1).map((client, index) =>
  combine(step(VERSIONS[index], client, {}), ...FEATURES.filter(({ clientVersion }) => clientVersion === client)),
)

/** Lets newer clients join older servers. */
export function forward(): EnableListener {
  return {
    name: 'forward',
    enable(manager) {
      for (const each of STEPS)
        manager.getProtocolManager().registerProtocol(each, each.clientVersion, each.serverVersion)
    },
  }
}
