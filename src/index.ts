import { ViaManager as CoreViaManager, type EnableListener } from '@viahost/core'
import { forward } from '@viahost/forward'
import { minecraft } from '@viahost/minecraft'

export * from '@viahost/core'
export { ProtocolVersion, VersionType } from '@viahost/minecraft'

/** The host, with Minecraft and the forward steps installed. */
export class ViaManager<Player = unknown> extends CoreViaManager<Player> {
  protected static override builtInListeners(): EnableListener[] {
    return [minecraft(), forward()]
  }
}
