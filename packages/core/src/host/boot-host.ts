import type { EnableListener } from '../addons/addon'
import type { UserConnection } from '../connection/user-connection'
import type { Logger } from '../logger'
import { ViaCommandHandler } from './commands'
import type { ViaInjector } from './injector'
import { packageVersion } from './package-version'
import type { PlatformKind, ViaPlatform, ViaPlatformLoader } from './platform'
import { ViaManager } from './via-manager'

/** What every bundled platform takes. */
export interface HostOptions {
  /** Enabled in order, after the game and its steps. */
  readonly addons?: readonly EnableListener[]
  /** For addons to keep files in; `viahost-data` by default. */
  readonly dataFolder?: string
  /** Called for the host and for each addon. By default they log to the console. */
  readonly createLogger?: (name: string) => Logger
}

/** An option with which a platform cannot start. */
export class ProxyOptionError extends Error {
  override readonly name = 'ProxyOptionError'

  constructor(
    readonly option: string,
    /** The message without the option's name. */
    readonly problem: string,
    options?: { cause?: unknown },
  ) {
    super(`${option}: ${problem}`, options)
  }
}

export interface BundledPlatform<Player> {
  readonly name: string
  readonly isProxy: boolean
  /** By default a proxy or a server, as `isProxy` says. */
  readonly kind?: PlatformKind
  readonly injector: ViaInjector
  readonly loader: ViaPlatformLoader
  /** The game and its steps. */
  readonly builtIn: readonly EnableListener[]
  getConnection(player: Player): UserConnection | null
}

export function bootHost<Player>(
  bundled: BundledPlatform<Player>,
  { addons = [], dataFolder = 'viahost-data', createLogger }: HostOptions,
): Promise<ViaManager<Player>> {
  const { name, isProxy, kind = isProxy ? 'proxy' : 'server', injector, loader, builtIn, getConnection } = bundled
  const platform: ViaPlatform<Player> = {
    getPlatformName: () => name,
    getPlatformVersion: packageVersion,
    isProxy: () => isProxy,
    getPlatformKind: () => kind,
    getDataFolder: () => dataFolder,
    getConnection,
    createLogger,
  }
  return ViaManager.initAndLoad(platform, injector, new ViaCommandHandler(), loader, ...builtIn, ...addons)
}
