import { bootHost, CodecInjector, ProxyOptionError, VersionProvider } from '@viahost/core'
import type { HostOptions, UserConnection, ViaManager } from '@viahost/core'
import { spades } from '../spades'
import { SpadesVersion } from '../versions'
import { DisconnectReason, type PacketLink } from './link'
import { relay, type SpadesBackend } from './relay'

const DEFAULT_MAX_PLAYERS = 256
const MOST_PLAYERS = 1024
const DEFAULT_QUEUED_BYTES = 16 * 1024 * 1024
/** A client's longest packet is a chat message. */
export const MAX_CLIENT_PACKET_BYTES = 64 * 1024

/** `0.75`, `0.76`, `chat-r1` or `chat-r2`; or 3 or 4. */
export type SpadesVersionSpelling = SpadesVersion | string | number

/** What every platform for Ace of Spades takes. */
export interface SpadesHostOptions extends HostOptions {
  /** What the clients are that connect with this version's number. By default 3 is 0.75 and 4 is 0.76. */
  readonly clientVersion?: SpadesVersionSpelling
  /** More are refused as `serverFull`: 256 by default, and at most 1,024. */
  readonly maxPlayers?: number
  /** What may wait for one client before it is disconnected: 16 MiB by default. It must hold a whole map. */
  readonly maxQueuedBytes?: number
}

export interface SpadesHostSettings {
  readonly clientVersion: SpadesVersion | null
  readonly maxPlayers: number
  readonly maxQueuedBytes: number
}

export function readSpadesVersion(option: string, spelling: SpadesVersionSpelling): SpadesVersion {
  const version = spelling instanceof SpadesVersion ? spelling : SpadesVersion.find(spelling)
  if (version) return version
  throw new ProxyOptionError(option, `${JSON.stringify(spelling)} is not one of ${SpadesVersion.all().join(', ')}`)
}

export function readWholeNumber(option: string, value: number, max: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= max) return value
  throw new ProxyOptionError(option, `must be a whole number from 1 to ${max}`)
}

export function readSpadesOptions(options: SpadesHostOptions): SpadesHostSettings {
  const { clientVersion, maxPlayers = DEFAULT_MAX_PLAYERS, maxQueuedBytes = DEFAULT_QUEUED_BYTES } = options
  return {
    clientVersion: clientVersion === undefined ? null : readSpadesVersion('clientVersion', clientVersion),
    maxPlayers: readWholeNumber('maxPlayers', maxPlayers, MOST_PLAYERS),
    maxQueuedBytes: readWholeNumber('maxQueuedBytes', maxQueuedBytes, 2 ** 30),
  }
}

/** Takes a client's link, with the number that it connected with. */
export type Admit = (client: PacketLink, connectData: number) => void

/** A transport's way in. */
export interface Entrance {
  open(manager: ViaManager, admit: Admit): Promise<void>
  /** Resolves once its links are gone. Also runs after an `open` that threw, or never ran. */
  close(): Promise<void>
}

export interface SpadesHostDescription extends SpadesHostSettings {
  readonly name: string
  readonly isProxy: boolean
  readonly serverVersion: SpadesVersion
  readonly entrance: Entrance
  readonly backend: SpadesBackend
}

class EntranceInjector extends CodecInjector {
  constructor(private readonly host: SpadesHostDescription) {
    super()
  }

  override async inject(manager: ViaManager): Promise<void> {
    await this.host.backend.open?.(manager, this.host)
    await this.host.entrance.open(manager, (client, connectData) => this.admit(manager, client, connectData))
  }

  override async uninject(): Promise<void> {
    await Promise.all([this.host.entrance.close(), this.host.backend.close?.()])
  }

  getServerProtocolVersions(): SpadesVersion[] {
    return [this.host.serverVersion]
  }

  private admit(manager: ViaManager, client: PacketLink, connectData: number): void {
    const { clientVersion, maxPlayers, backend } = this.host
    const version = clientVersion?.connectData === connectData ? clientVersion : SpadesVersion.find(connectData)
    const refuse = (reason: number, why: string): void => {
      manager.getLogger().debug(`Refused a client: ${why}`)
      client.close(reason)
    }
    if (!version) refuse(DisconnectReason.wrongVersion, `no version connects with ${connectData}`)
    else if (!manager.isLoaded()) refuse(DisconnectReason.unknown, 'the host is not running')
    else if (manager.getConnections().length >= maxPlayers) refuse(DisconnectReason.serverFull, 'the host is full')
    else relay(manager, client, version, backend)
  }
}

export function bootSpadesHost(host: SpadesHostDescription, options: HostOptions): Promise<ViaManager<UserConnection>> {
  const provider = { getClosestServerProtocol: () => host.serverVersion }
  return bootHost<UserConnection>(
    {
      name: host.name,
      isProxy: host.isProxy,
      injector: new EntranceInjector(host),
      loader: { load: (manager) => manager.getProviders().register(VersionProvider, provider), unload() {} },
      builtIn: [spades()],
      getConnection: (own) => own,
    },
    options,
  )
}
