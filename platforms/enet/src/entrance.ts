import { messageOf, ProxyOptionError, type ViaManager } from '@viahost/core'
import { MAX_CLIENT_PACKET_BYTES, type Admit, type Entrance, type SpadesHostSettings } from '@viahost/spades'
import { resolveAddress } from './address'
import { EnetHost } from './transport/enet-host'
import type { Address } from './transport/libenet'

/** For clients that are coming, leaving, or being told that the host is full. */
const SPARE_SLOTS = 64

export class EnetEntrance implements Entrance {
  private host: EnetHost | null = null

  constructor(
    /** With the IP address and the port that the system chose, once open. */
    public address: Address,
    private readonly settings: SpadesHostSettings,
  ) {}

  async open(manager: ViaManager, admit: Admit): Promise<void> {
    const bind = await resolveAddress('listen', this.address)
    try {
      this.host = await EnetHost.open({
        bind,
        slots: this.settings.maxPlayers + SPARE_SLOTS,
        maxPacketBytes: MAX_CLIENT_PACKET_BYTES,
        maxQueuedBytes: this.settings.maxQueuedBytes,
        accept: admit,
        onError: (problem) => manager.getLogger().error(`ENet failed toward the clients: ${problem}`),
      })
    } catch (cause) {
      throw new ProxyOptionError('listen', `cannot listen on ${bind.host}:${bind.port} (${messageOf(cause)})`, {
        cause,
      })
    }
    this.address = this.host.address
  }

  async close(): Promise<void> {
    await this.host?.close()
  }
}
