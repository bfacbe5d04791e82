import type { UserConnection } from '@viahost/core'
import type { SpadesPackets, SpadesVersionName } from '../codec/layouts'
import { decodePacket, type PacketName, type SpadesVersion } from '../versions'
import { DisconnectReason, RELIABLY, type Delivery, type LinkEvents, type PacketLink } from './link'
import type { SpadesBackend } from './relay'

/** A client as a program that is the server sees it: in the server's version, whatever its own is. */
export interface SpadesPlayer<Name extends SpadesVersionName = '0.75'> {
  readonly connection: UserConnection
  /** A listener that throws or rejects ends this player's connection. Returns the way to stop listening. */
  on<Key extends PacketName<Name, 'serverbound'>>(
    name: Key,
    listener: (fields: SpadesPackets<Name>['serverbound'][Key], delivery: Delivery) => unknown,
  ): () => void
  /** The listener gets the number that the connection ended with. */
  onClose(listener: (reason: number) => unknown): void
  /** Reliably on channel 0, unless `delivery` says otherwise. Throws if the fields do not fit. */
  send<Key extends PacketName<Name, 'clientbound'>>(
    name: Key,
    fields: SpadesPackets<Name>['clientbound'][Key],
    delivery?: Partial<Delivery>,
  ): void
  /** Once what was sent has arrived; as `kicked` by default. */
  disconnect(reason?: number): void
}

type Listener = (fields: never, delivery: Delivery) => unknown

/** The relay's link to a server in this process. */
class OwnLink<Name extends SpadesVersionName> implements PacketLink {
  private events: LinkEvents | null = null
  private endedWith: number | null = null
  private readonly listeners = new Map<string, readonly Listener[]>()
  private readonly closeListeners: ((reason: number) => unknown)[] = []

  constructor(
    private readonly connection: UserConnection,
    private readonly version: SpadesVersion<Name>,
    readonly channels: number,
    private readonly onPlayer: (player: SpadesPlayer<Name>) => unknown,
  ) {}

  listen(events: LinkEvents): void {
    this.events = events
    this.guard(() => this.onPlayer(this.createPlayer()))
  }

  send(bytes: Buffer, delivery: Delivery): void {
    const packet = this.version.packetById('serverbound', bytes[0])
    if (!packet) return
    for (const listener of this.listeners.get(packet.name) ?? []) {
      if (this.endedWith === null) this.guard(() => listener(decodePacket(packet, bytes) as never, delivery))
    }
  }

  close(reason: number): void {
    this.endedWith ??= reason
    this.events = null
    for (const listener of this.closeListeners.splice(0)) this.guard(() => listener(reason))
  }

  private guard(work: () => unknown): void {
    const { connection } = this
    const report = (error: unknown): void =>
      this.endedWith === null
        ? connection.fail(error)
        : connection.manager.getLogger().error(`A listener of ${connection.toString()} failed: ${String(error)}`)
    try {
      const result = work() as Partial<Promise<unknown>> | null | undefined
      if (typeof result?.catch === 'function') void result.catch(report)
    } catch (error) {
      report(error)
    }
  }

  private createPlayer(): SpadesPlayer<Name> {
    const { listeners, version } = this
    return {
      connection: this.connection,
      on(name, listener) {
        version.requirePacket('serverbound', name)
        listeners.set(name, [...(listeners.get(name) ?? []), listener])
        return () => void listeners.set(name, listeners.get(name)?.filter((each) => each !== listener) ?? [])
      },
      onClose: (listener) => {
        this.closeListeners.push(listener)
        if (this.endedWith !== null) this.close(this.endedWith)
      },
      send: (name, fields, { channel = RELIABLY.channel, mode = RELIABLY.mode } = {}) => {
        const bytes = version.encode('clientbound', name, fields)
        this.events?.packet(bytes, { channel, mode })
      },
      disconnect: (reason = DisconnectReason.kicked) => this.events?.closed(reason),
    }
  }
}

/** A backend that is the program itself. */
export function ownServer<Name extends SpadesVersionName>(
  version: SpadesVersion<Name>,
  onPlayer: (player: SpadesPlayer<Name>) => unknown,
): SpadesBackend {
  return { connect: (connection, { channels }) => new OwnLink(connection, version, channels, onPlayer) }
}
