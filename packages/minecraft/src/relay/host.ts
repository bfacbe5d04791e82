import { bootHost, VersionProvider } from '@viahost/core'
import type { EnableListener, HostOptions, UserConnection, ViaInjector } from '@viahost/core'
import type { PlatformKind, ViaManager, ViaPlatformLoader } from '@viahost/core'
import { minecraft } from '../minecraft'
import { backendVersionProvider } from './backend'

export { CodecInjector, type HostOptions } from '@viahost/core'

export interface HostDescription<Player> {
  readonly name: string
  readonly isProxy: boolean
  /** By default a proxy or a server, as `isProxy` says. */
  readonly kind?: PlatformKind
  readonly injector: ViaInjector
  /** Enabled after Minecraft and before the addons. */
  readonly steps: EnableListener
  getConnection(player: Player): UserConnection | null
}

/** For platforms whose connections all come from the relay. */
export const relayLoader: ViaPlatformLoader = {
  load: (manager) => manager.getProviders().use(VersionProvider, backendVersionProvider),
  unload() {},
}

export function bootPlatform<Player>(
  { steps, ...host }: HostDescription<Player>,
  options: HostOptions,
): Promise<ViaManager<Player>> {
  return bootHost({ ...host, loader: relayLoader, builtIn: [minecraft(), steps] }, options)
}
