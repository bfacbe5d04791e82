import { NoopInjector, Pipeline, UserConnectionPlatform, VersionProvider } from '@viahost/core'
import { ViaCodecHandler, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { EnableListener, Logger, UserConnection, ViaPlatformLoader } from '@viahost/core'
import { forward } from '@viahost/forward'
import { minecraft, ProtocolVersion } from '@viahost/minecraft'
import { PEER_VERSIONS, peerVersion, type VersionLike } from '../game/versions'
import type { Packet } from '../schema/codec'
import { ScriptedClient, type ScriptedClientOptions } from '../scripted/client'
import { ScriptedServer, type ScriptedServerOptions } from '../scripted/server'

/** Each pair of a newer client and an older server, as release names. */
export const ALL_PAIRS: string[][] = PEER_VERSIONS.flatMap((server, index) =>
  PEER_VERSIONS.slice(index + 1).map((client) => [client.name, server.name]),
)

const placeOf = (version: VersionLike): number => PEER_VERSIONS.indexOf(peerVersion(version))

/** Each step by itself, and each server version from the newest client. */
export const SPREAD_OF_PAIRS: string[][] = ALL_PAIRS.filter(
  ([client, server]) => placeOf(client) === PEER_VERSIONS.length - 1 || placeOf(client) === placeOf(server) + 1,
)

export interface BridgeOptions {
  client?: ScriptedClientOptions
  server?: ScriptedServerOptions
  /** In place of the forward steps. */
  addons?: EnableListener[]
}

class RecordingPlatform extends UserConnectionPlatform {
  readonly warnings: string[] = []
  getPlatformName = (): string => 'bridge'
  getPlatformVersion = (): string => '1'
  isProxy = (): boolean => true

  override createLogger(): Logger {
    const record = (line: string): void => void this.warnings.push(line)
    return { debug() {}, info() {}, warn: record, error: record }
  }
}

/** A strict client and a strict server with a host between them, all in memory and synchronous. */
export class Bridge {
  readonly connection: UserConnection
  /** Each change of whether the host wants reading from the server to pause. */
  readonly backlog: boolean[] = []

  constructor(
    readonly client: ScriptedClient,
    readonly server: ScriptedServer,
    readonly manager: ViaManager,
    /** What the host logged. */
    readonly warnings: string[],
  ) {
    const pipeline = new Pipeline({ write: (bytes) => server.receive(bytes), read: (bytes) => client.receive(bytes) })
    const setBacklogged = (backlogged: boolean): void => void this.backlog.push(backlogged)
    this.connection = manager.createUserConnection({ pipeline, close() {}, onClose() {}, setBacklogged }, true)
    pipeline.addLast(ViaCodecHandler.NAME, new ViaCodecHandler(this.connection))
    client.onSend = (bytes) => pipeline.write(bytes)
    server.onSend = (bytes) => pipeline.fireInbound(bytes)
  }

  /** What each side receives while `action` runs. */
  during(action: () => void): { toClient: Packet[]; toServer: Packet[] } {
    const [clientFrom, serverFrom] = [this.client.log.length, this.server.log.length]
    action()
    return { toClient: this.client.log.slice(clientFrom), toServer: this.server.log.slice(serverFrom) }
  }

  /** What the client receives for one packet of the server. */
  down(name: string, params?: Packet['params']): Packet[] {
    return this.during(() => this.server.send(name, params)).toClient
  }

  /** What the server receives for one packet of the client. */
  up(name: string, params?: Packet['params']): Packet[] {
    return this.during(() => this.client.send(name, params)).toServer
  }

  assertClean(): void {
    if (this.warnings.length > 0) throw new Error(`The host warned: ${this.warnings.join('\n')}`)
    this.client.assertClean()
    this.server.assertClean()
  }
}

export async function bridge(client: VersionLike, server: VersionLike, options: BridgeOptions = {}): Promise<Bridge> {
  const target = ProtocolVersion.find(peerVersion(server).protocol) as ProtocolVersion
  const loader: ViaPlatformLoader = {
    load: (manager) => manager.getProviders().use(VersionProvider, { getClosestServerProtocol: () => target }),
    unload() {},
  }
  const platform = new RecordingPlatform('.')
  const addons = [minecraft(), ...(options.addons ?? [forward()])]
  const manager = await ViaManager.initAndLoad(platform, new NoopInjector(), new ViaCommandHandler(), loader, ...addons)
  const peers = [new ScriptedClient(client, options.client), new ScriptedServer(server, options.server)] as const
  return new Bridge(...peers, manager, platform.warnings)
}

/** A bridge whose player is in the world. */
export async function joined(client: VersionLike, server: VersionLike, options: BridgeOptions = {}): Promise<Bridge> {
  const ends = await bridge(client, server, options)
  ends.client.join()
  if (ends.connection.closed) throw new Error(`The join failed: ${ends.warnings.join('\n')}`)
  return ends
}
