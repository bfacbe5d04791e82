import { NoopInjector, UserConnectionPlatform, VersionProvider, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { ProtocolManager, ViaPlatformLoader } from '@viahost/core'
import { forward } from '@viahost/forward'
import { backendVersionProvider, minecraft } from '@viahost/minecraft'
import { packageVersion } from '@viahost/tcp'

class OfflinePlatform extends UserConnectionPlatform {
  getPlatformName(): string {
    return 'viahost command'
  }

  getPlatformVersion(): string {
    return packageVersion()
  }

  isProxy(): boolean {
    return true
  }
}

const loader: ViaPlatformLoader = {
  load: (manager) => manager.getProviders().use(VersionProvider, backendVersionProvider),
  unload() {},
}

/** Lends `use` the protocols that the proxy would have, from a host that takes no connections. */
export async function withOfflineHost<T>(use: (protocols: ProtocolManager) => T): Promise<T> {
  const manager = await ViaManager.initAndLoad(
    new OfflinePlatform('viahost-data'),
    new NoopInjector(),
    new ViaCommandHandler(),
    loader,
    minecraft(),
    forward(),
  )
  try {
    return await use(manager.getProtocolManager())
  } finally {
    await manager.destroy()
  }
}
