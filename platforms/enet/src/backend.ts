import type { UserConnection, ViaManager } from '@viahost/core'
import { readWholeNumber, type PacketLink, type SpadesBackend } from '@viahost/spades'
import { isLoopback, readAddress, resolveAddress } from './address'
import { EnetHost } from './transport/enet-host'
import type { Address } from './transport/libenet'

const DEFAULT_CONNECT_TIMEOUT_MS = 5_000
/** ENet gives up by itself then. */
const MAX_CONNECT_TIMEOUT_MS = 30_000
/** Room for a server that sends a whole map as one packet. */
export const MAX_SERVER_PACKET_BYTES = 4 * 1024 * 1024
const MAX_QUEUED_FOR_SERVER_BYTES = 1024 * 1024

export interface EnetBackendOptions {
  /** How long the server has to answer: 5 seconds by default, and at most 30. */
  readonly connectTimeoutMs?: number
}

/** All players reach the server from one socket, each as a peer of its own. */
export class EnetBackend implements SpadesBackend {
  /** With an IP address, once open. */
  target: Address
  private readonly timeoutMs: number
  private host: EnetHost | null = null

  constructor(target: string, { connectTimeoutMs = DEFAULT_CONNECT_TIMEOUT_MS }: EnetBackendOptions) {
    this.target = readAddress('target', target)
    this.timeoutMs = readWholeNumber('connectTimeoutMs', connectTimeoutMs, MAX_CONNECT_TIMEOUT_MS)
  }

  async open(manager: ViaManager, { maxPlayers }: { readonly maxPlayers: number }): Promise<void> {
    this.target = await resolveAddress('target', this.target)
    this.host = await EnetHost.open({
      bind: { host: isLoopback(this.target) ? '127.0.0.1' : '0.0.0.0', port: 0 },
      // As many again for players who have left, while the server has not confirmed it.
      slots: maxPlayers * 2,
      maxPacketBytes: MAX_SERVER_PACKET_BYTES,
      maxQueuedBytes: MAX_QUEUED_FOR_SERVER_BYTES,
      onError: (problem) => manager.getLogger().error(`ENet failed toward the server: ${problem}`),
    })
  }

  connect(_: UserConnection, { connectData, channels }: { connectData: number; channels: number }): PacketLink {
    if (!this.host) throw new Error('The ENet backend is not open')
    return this.host.connect(this.target, channels, connectData, this.timeoutMs)
  }

  async close(): Promise<void> {
    await this.host?.close()
  }
}

/** An ENet server at `HOST[:PORT]`, for one platform whose clients come another way. */
export function enetBackend(target: string, options: EnetBackendOptions = {}): SpadesBackend {
  return new EnetBackend(target, options)
}
