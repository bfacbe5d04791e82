import type { Duplex } from 'node:stream'
import type { UserConnection, Version, ViaManager } from '@viahost/core'
import { forward } from '@viahost/forward'
import { bootPlatform, CodecInjector, RelayGroup, type HostOptions, type ProtocolVersion } from '@viahost/minecraft'
import { LocalStream } from './translated-stream'

const SHUTDOWN_KICK = 'The host is shutting down'

export interface InProcessHost<Player> {
  readonly manager: ViaManager<Player>
  /** Kicks its players, undoes what it injected and destroys the manager. */
  close(): Promise<void>
}

/** minecraft-protocol's connection, on either side. */
export interface ProtocolClient {
  readonly socket: object
  setEncryption(sharedSecret: Buffer): void
}

/** minecraft-protocol's connection, or a mineflayer bot or flying-squid player, which hold one. */
export type ProtocolPlayer = { readonly socket: object } | { readonly _client: { readonly socket: object } }

/** Owns the translated streams of a host. */
export class StreamInjector extends CodecInjector {
  private readonly splices = new RelayGroup()
  private readonly connections = new WeakMap<object, UserConnection>()

  constructor(
    readonly clientSide: boolean,
    /** Null where it is found by ping. */
    protected readonly serverVersion: ProtocolVersion | null,
  ) {
    super()
  }

  getServerProtocolVersions(): readonly Version[] {
    return this.serverVersion ? [this.serverVersion] : []
  }

  override uninject(): Promise<void> {
    return this.splices.close(SHUTDOWN_KICK)
  }

  translate(manager: ViaManager, remote: Duplex, version: ProtocolVersion, local = new LocalStream()): LocalStream {
    const splice = local.open(manager, remote, this.clientSide, version)
    this.splices.add(splice)
    this.connections.set(local, splice.connection)
    return local
  }

  /** Takes a translated stream, or whatever holds one as its socket. */
  connectionOf(player: object): UserConnection | null {
    const { _client: client = player } = player as { _client?: object }
    const { socket = client } = client as { socket?: object }
    return this.connections.get(socket) ?? null
  }
}

export async function bootInProcess<Player extends object>(
  name: string,
  injector: StreamInjector,
  options: HostOptions,
): Promise<InProcessHost<Player>> {
  const getConnection = (player: Player): UserConnection | null => injector.connectionOf(player)
  const isProxy = injector.clientSide
  // Inside a client, we are to the server what a mod is.
  const kind = isProxy ? 'mod' : 'server'
  const manager = await bootPlatform({ name, isProxy, kind, injector, steps: forward(), getConnection }, options)
  return { manager, close: () => manager.destroy() }
}

/** The library would put its cipher between itself and the translation. */
export function moveEncryption(client: Pick<ProtocolClient, 'setEncryption'>, stream: LocalStream): void {
  client.setEncryption = (sharedSecret) => {
    // The library calls this from its own callbacks, where a throw would end the process.
    try {
      stream.setEncryption(sharedSecret)
    } catch (error) {
      stream.connection.fail(error)
    }
  }
}
