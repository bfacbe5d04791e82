import { UserConnectionPlatform, VersionProvider, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { Logger, UserConnection, ViaPlatformLoader } from '@viahost/core'
import { forward } from '@viahost/forward'
import { backendVersionProvider, minecraft } from '@viahost/minecraft'
import { formatAddress } from './address'
import { Listener } from './listener'
import { readOptions, type ProxyOptions } from './options'
import { packageVersion } from './package-version'
import { systemResolver } from './resolver'

export interface TcpProxy {
  /** Where it listens, as `HOST:PORT`. */
  readonly address: string
  readonly host: string
  readonly port: number
  readonly manager: ViaManager<UserConnection>
  /** Kicks the players, stops listening and destroys the manager. */
  close(): Promise<void>
}

class TcpPlatform extends UserConnectionPlatform {
  constructor(private readonly options: ProxyOptions) {
    super(options.dataFolder ?? 'viahost-data')
  }

  getPlatformName(): string {
    return 'viahost TCP proxy'
  }

  getPlatformVersion(): string {
    return packageVersion()
  }

  isProxy(): boolean {
    return true
  }

  override createLogger(name: string): Logger {
    return this.options.createLogger?.(name) ?? super.createLogger(name)
  }
}

const loader: ViaPlatformLoader = {
  load: (manager) => manager.getProviders().use(VersionProvider, backendVersionProvider),
  unload() {},
}

/** Boots a host and listens for players. The target need not be up: it is first contacted when someone comes. */
export async function startProxy(options: ProxyOptions): Promise<TcpProxy> {
  const listener = new Listener(readOptions(options), options.resolver ?? systemResolver)
  const addons = [minecraft(), forward(), ...(options.addons ?? [])]
  const platform = new TcpPlatform(options)
  const manager = await ViaManager.initAndLoad(platform, listener, new ViaCommandHandler(), loader, ...addons)
  return {
    address: formatAddress(listener.address),
    ...listener.address,
    manager,
    close() {
      listener.kickAll()
      return manager.destroy()
    },
  }
}
