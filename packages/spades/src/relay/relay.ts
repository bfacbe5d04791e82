import { Pipeline, ViaCodecHandler, type Direction, type UserConnection, type ViaManager } from '@viahost/core'
import type { SpadesVersion } from '../versions'
import { DisconnectReason, RELIABLY, type Delivery, type PacketLink } from './link'

/** Where a platform's players go. */
export interface SpadesBackend {
  /** Runs as the host boots. */
  open?(manager: ViaManager, limits: { readonly maxPlayers: number }): Promise<void>
  /** Packets may be sent at once; they wait until the server has answered. */
  connect(connection: UserConnection, request: { readonly connectData: number; readonly channels: number }): PacketLink
  /** Runs as the host is destroyed, after every link was closed. */
  close?(): Promise<void>
}

/** Carries one player's packets through a host's pipeline to a backend. */
class Relay {
  private readonly pipeline: Pipeline
  private readonly connection: UserConnection
  private server: PacketLink | null = null
  /** The packet being handled. Its translation travels as it did, and anything else reliably. */
  private current: { readonly direction: Direction; readonly id: number; readonly delivery: Delivery } | null = null
  private kickReason: number = DisconnectReason.kicked
  private readonly closeListeners: (() => void)[] = []
  private closed = false

  constructor(
    manager: ViaManager,
    private readonly client: PacketLink,
  ) {
    this.pipeline = new Pipeline({
      write: (bytes) => client.send(bytes, this.deliveryOf('clientbound', bytes)),
      read: (bytes) => this.server?.send(bytes, this.deliveryOf('serverbound', bytes)),
    })
    const channel = {
      pipeline: this.pipeline,
      close: () => this.close(this.kickReason, DisconnectReason.unknown),
      onClose: (listener: () => void) => void this.closeListeners.push(listener),
    }
    this.connection = manager.createUserConnection(channel, false)
    this.pipeline.addLast(ViaCodecHandler.NAME, new ViaCodecHandler(this.connection))
  }

  start(version: SpadesVersion, backend: SpadesBackend): void {
    const { connection, client } = this
    connection.clientVersion = version
    this.follow(client, 'serverbound')
    try {
      this.kickReason = DisconnectReason.wrongVersion
      // Making the translator settles the server's version, and fails if no steps lead there.
      void connection.translator
      this.kickReason = DisconnectReason.unknown
      const { connectData } = connection.serverVersion as SpadesVersion
      this.server = backend.connect(connection, { connectData, channels: client.channels })
      this.kickReason = DisconnectReason.kicked
      this.follow(this.server, 'clientbound')
    } catch (error) {
      connection.fail(error)
    }
  }

  private follow(link: PacketLink, direction: Direction): void {
    link.listen({
      packet: (bytes, delivery) => this.take(direction, bytes, delivery),
      closed: (reason) => this.close(reason, reason),
      failed: (problem) => {
        // The player is not to blame for the server.
        if (link === this.server) this.kickReason = DisconnectReason.unknown
        this.connection.fail(`The ${link === this.server ? 'server' : 'client'} ${problem}`)
      },
    })
  }

  private take(direction: Direction, bytes: Buffer, delivery: Delivery): void {
    const outer = this.current
    this.current = { direction, id: bytes[0], delivery }
    try {
      if (direction === 'serverbound') this.pipeline.fireInbound(bytes)
      else this.pipeline.write(bytes)
    } catch (error) {
      this.connection.fail(error)
    } finally {
      this.current = outer
    }
  }

  private deliveryOf(direction: Direction, bytes: Buffer): Delivery {
    const { current } = this
    const isTranslation = current?.direction === direction && current.id === bytes[0]
    return isTranslation ? current.delivery : RELIABLY
  }

  private close(toClient: number, toServer: number): void {
    if (this.closed) return
    this.closed = true
    this.client.close(toClient)
    this.server?.close(toServer)
    for (const listener of this.closeListeners) listener()
  }
}

/** Takes over a client's link until either end leaves. */
export function relay(manager: ViaManager, client: PacketLink, version: SpadesVersion, backend: SpadesBackend): void {
  new Relay(manager, client).start(version, backend)
}
