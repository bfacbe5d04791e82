import { NoopInjector, VersionProvider, ViaCodecHandler, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { EnableListener, Logger, UserConnection, ViaInjector, ViaPlatform } from '@viahost/core'
import type { PlatformKind, ViaPlatformLoader } from '@viahost/core'
import { minecraft } from '../minecraft'
import { backendVersionProvider } from './backend'
import { packageVersion } from './package-version'

/** What every bundled platform takes. */
export interface HostOptions {
  /** Enabled in order, after Minecraft and the forward steps. */
  readonly addons?: readonly EnableListener[]
  /** For addons to keep files in; `viahost-data` by default. */
  readonly dataFolder?: string
  /** Called for the host and for each addon. By default they log to the console. */
  readonly createLogger?: (name: string) => Logger
}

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

/** For platforms whose pipelines hold one `ViaCodecHandler`. */
export class CodecInjector extends NoopInjector {
  override getEncoderName(): string {
    return ViaCodecHandler.NAME
  }

  override getDecoderName(): string {
    return ViaCodecHandler.NAME
  }
}

/** For platforms whose connections all come from the relay. */
export const relayLoader: ViaPlatformLoader = {
  load: (manager) => manager.getProviders().use(VersionProvider, backendVersionProvider),
  unload() {},
}

export function bootPlatform<Player>(
  { name, isProxy, kind = isProxy ? 'proxy' : 'server', injector, steps, getConnection }: HostDescription<Player>,
  { addons = [], dataFolder = 'viahost-data', createLogger }: HostOptions,
): Promise<ViaManager<Player>> {
  const platform: ViaPlatform<Player> = {
    getPlatformName: () => name,
    getPlatformVersion: packageVersion,
    isProxy: () => isProxy,
    getPlatformKind: () => kind,
    getDataFolder: () => dataFolder,
    getConnection,
    createLogger,
  }
  return ViaManager.initAndLoad(platform, injector, new ViaCommandHandler(), relayLoader, minecraft(), steps, ...addons)
}
