import type { Channel } from '../connection/pipeline'
import type { UserConnection } from '../connection/user-connection'
import type { ViaAPI } from './api'
import { liveManagers } from './live-managers'
import type { ViaPlatform } from './platform'
import type { ViaManager } from './via-manager'

function latestManager(): ViaManager {
  const manager = [...liveManagers].at(-1)
  if (manager) return manager
  throw new Error('No host is running: call ViaManager.initAndLoad first')
}

/** A shortcut for programs with one host. It points at the latest manager that has not been destroyed. */
export const Via = {
  isLoaded(): boolean {
    return liveManagers.size > 0 && latestManager().isLoaded()
  },

  /** Works during the boot too, so that a loader can use it. */
  getManager(): ViaManager {
    return latestManager()
  },

  getAPI(): ViaAPI {
    return latestManager().getAPI()
  },

  getPlatform(): ViaPlatform {
    return latestManager().getPlatform()
  },
}

export const ViaChannelInitializer = {
  /** `manager.createUserConnection`, on the latest manager unless one is given. */
  createUserConnection(channel: Channel, clientSide: boolean, manager: ViaManager = latestManager()): UserConnection {
    return manager.createUserConnection(channel, clientSide)
  },
}
