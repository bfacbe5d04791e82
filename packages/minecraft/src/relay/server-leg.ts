import type { Channel, HandlerContext, Pipeline, UserConnection, ViaManager } from '@viahost/core'
import { Intent, readHandshake } from '../translation/handshake'
import type { ProtocolVersion } from '../versions'
import { addViaHandlers } from '../wire/via-handlers'
import { BACKEND_VERSION, type BackendLink } from './backend'
import { ClientboundTracker } from './clientbound-tracker'
import { Endpoint, type EndpointEvents } from './endpoint'
import { followCompression } from './follow-compression'
import { addressedTo } from './handshake-address'
import { MAX_STATUS_RESPONSE_FRAME_BYTES, type RelayTimeouts } from './limits'

const WAITING = 'waiting-for-backend'
const NEGOTIATION = 'negotiation'

export interface ServerLegEvents extends EndpointEvents {
  wantsEncryption(): void
}

/** The leg on which we are the client. It holds the Via handlers, so its tail speaks the player's version. */
export class ServerLeg implements Channel {
  readonly endpoint: Endpoint
  readonly pipeline: Pipeline
  readonly connection: UserConnection
  private readonly closeListeners: (() => void)[] = []
  /** What the translator has sent before there is a stream. The client is paused, so that is the handshake. */
  private readonly waiting: Buffer[] = []
  private waitingContext!: HandlerContext
  private tracker: ClientboundTracker | null = null

  constructor(
    manager: ViaManager,
    version: ProtocolVersion,
    timeouts: RelayTimeouts,
    private readonly events: ServerLegEvents,
  ) {
    this.endpoint = new Endpoint('server', timeouts, events)
    this.pipeline = this.endpoint.pipeline
    this.connection = manager.createUserConnection(this, true)
    this.connection.put(BACKEND_VERSION, version)
    this.pipeline.addLast(WAITING, {
      added: (context) => void (this.waitingContext = context),
      outbound: (packet) => void this.waiting.push(packet),
    })
    addViaHandlers(this.connection)
  }

  /** Whether the server has sent a kick. */
  get kicked(): boolean {
    return this.tracker?.kicked ?? false
  }

  attach({ stream, host, port }: BackendLink): void {
    this.endpoint.attach(stream)
    const [first, ...rest] = this.waiting.splice(0)
    const handshake = readHandshake(first)
    if (handshake.nextState === Intent.status) this.endpoint.frames.maxInboundBytes = MAX_STATUS_RESPONSE_FRAME_BYTES
    else this.negotiate(new ClientboundTracker(this.connection.serverVersion as ProtocolVersion))
    for (const packet of [addressedTo(handshake, host, port), ...rest]) this.waitingContext.write(packet)
    this.pipeline.remove(WAITING)
  }

  close(): void {
    this.endpoint.close()
    for (const listener of this.closeListeners.splice(0)) listener()
  }

  onClose(listener: () => void): void {
    this.closeListeners.push(listener)
  }

  setBacklogged(backlogged: boolean): void {
    this.endpoint.setPaused('backlog', backlogged)
  }

  /** Keeps what concerns this leg alone from the translator and the client. */
  private negotiate(tracker: ClientboundTracker): void {
    this.tracker = tracker
    this.pipeline.addAfter(WAITING, NEGOTIATION, {
      inbound: (packet, context) => {
        const key = tracker.follow(packet)
        if (key === 'login.encryption_begin') this.events.wantsEncryption()
        else if (followCompression(this.endpoint, key, packet) === null) context.fireInbound(packet)
      },
    })
  }
}
