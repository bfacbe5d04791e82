import type { UserConnection } from '../connection/user-connection'
import { createConsoleLogger, type Logger } from '../logger'
import type { ViaManager } from './via-manager'

/** A proxy before a server, a standalone app or a mod on the player's machine, or the server itself. */
export type PlatformKind = 'proxy' | 'app' | 'mod' | 'server'

/** The software around a host. `Player` is that software's own player object. */
export interface ViaPlatform<Player = unknown> {
  getPlatformName(): string
  getPlatformVersion(): string
  /** True for proxies and clients, false inside a server. */
  isProxy(): boolean
  getDataFolder(): string
  getConnection(player: Player): UserConnection | null
  /** Called for the host and for each addon. Without it, they log to the console. */
  createLogger?(name: string): Logger
  /** Without it, `proxy` or `server` as `isProxy` says. */
  getPlatformKind?(): PlatformKind
  /** For software with its own way to send on a named channel. Without them, payloads go through the pipeline. */
  sendCustomPayload?(connection: UserConnection, channel: string, data: Buffer): void
  sendCustomPayloadToClient?(connection: UserConnection, channel: string, data: Buffer): void
}

/** For platforms with no player object: the connection stands for the player. */
export abstract class UserConnectionPlatform implements ViaPlatform<UserConnection> {
  constructor(private readonly dataFolder: string) {}

  abstract getPlatformName(): string
  abstract getPlatformVersion(): string
  abstract isProxy(): boolean

  getDataFolder(): string {
    return this.dataFolder
  }

  getConnection(player: UserConnection): UserConnection | null {
    return player
  }

  createLogger(name: string): Logger {
    return createConsoleLogger(name)
  }

  sendCustomPayload(connection: UserConnection, channel: string, data: Buffer): void {
    connection.writeCustomPayload('serverbound', channel, data)
  }

  sendCustomPayloadToClient(connection: UserConnection, channel: string, data: Buffer): void {
    connection.writeCustomPayload('clientbound', channel, data)
  }
}

/** Sets a platform's providers. It runs after the enable listeners, so that it can override theirs. */
export interface ViaPlatformLoader {
  load(manager: ViaManager): void | Promise<void>
  /** Also runs after a `load` that threw. */
  unload(manager: ViaManager): void | Promise<void>
}
