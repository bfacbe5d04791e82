import { combine, type EnableListener } from '@viahost/core'
import { ProtocolVersion, step, type MinecraftStep } from '@viahost/minecraft'
import { itemFeatures } from './item-features'
import { registryFeatures } from './registry-features'

const versions = ProtocolVersion.getProtocols().filter((version) => version.newerThanOrEqualTo(ProtocolVersion.v1_20))
const features: MinecraftStep[] = [...registryFeatures, ...itemFeatures]

/** Lets newer clients join older servers. */
export function forward(): EnableListener {
  return {
    name: 'forward',
    enable(manager) {
      versions.slice(1).forEach((client, index) => {
        const empty = step(versions[index] as ProtocolVersion<'1.20'>, client as ProtocolVersion<'1.20'>, {})
        const whole = combine(empty, ...features.filter((feature) => feature.clientVersion === client))
        manager.getProtocolManager().registerProtocol(whole, client, versions[index])
      })
    },
  }
}
