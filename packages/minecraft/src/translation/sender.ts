import { messageOf, type SendOptions, type UserConnection } from '@viahost/core'
import { encodeChecked, fieldsOf, isSelfContained, withId } from '../packets/content'
import type { PacketInfo } from '../version-data'
import { ProtocolVersion } from '../versions'
import { Entrances } from './entrances'
import { MAX_WAITING_PACKETS, Outbox, type Outgoing } from './outbox'
import { changesState, type RouteFinder } from './routes'
import type { Session } from './session'

/** A client has no world before the join packet, and crashes on most other play packets. */
const NEEDS_NO_WORLD = new Set(['kick_disconnect', 'keep_alive', 'ping', 'pong', 'custom_payload'])
/** Steps and entity data go by the server's entities, so one that a program spawns counts among them. */
const ENTITY_LIFETIME = /^(spawn_entity|named_entity_spawn$|entity_destroy$|destroy_entity$)/
/** More in answer to one packet means that listeners are answering each other. */
export const MAX_SENT_IN_A_ROW = 4 * MAX_WAITING_PACKETS

/** Gets the packets that a program sends into one connection, each when its receiver is ready for it. */
export class Sender {
  readonly outbox = new Outbox((packet) => this.isDue(packet))
  private readonly entrances: Entrances

  constructor(
    private readonly session: Session,
    private readonly connection: UserConnection,
    findRoutes: RouteFinder,
  ) {
    this.entrances = new Entrances(session, connection, findRoutes)
  }

  /** Throws for whatever is known to be wrong already. */
  prepare(packet: PacketInfo, content: Buffer | object, { event = true }: SendOptions = {}): Outgoing {
    if (changesState(packet)) throw new Error(`${packet.key} changes the protocol state, so only a peer can send it`)
    const { leg } = this.entrances.from(packet.version as ProtocolVersion, packet.direction)
    if (Buffer.isBuffer(content)) return { packet, content: withId(packet.id, content), firesEvent: event }
    const copy = isSelfContained(packet) ? encodeChecked(packet, content, leg) : { ...content }
    return { packet, content: copy, firesEvent: event }
  }

  /** Play comes round again, so its packets wait for it. A packet of another state goes at once, or fails. */
  isDue({ direction, state, key }: PacketInfo): boolean {
    const { session } = this
    if (state !== 'play') return true
    if (session.receiverOf(direction).states[direction] !== 'play' || session.chain.holds(direction, key)) return false
    return session.inWorld || NEEDS_NO_WORLD.has(key)
  }

  /** Sends what is due. Its senders have moved on, so a failure goes to the log. */
  flush(): void {
    let sent = 0
    for (let outgoing = this.outbox.next(); outgoing; outgoing = this.outbox.next()) {
      if (++sent > MAX_SENT_IN_A_ROW) {
        throw new Error(
          `Listeners sent more than ${MAX_SENT_IN_A_ROW} packets in a row, the last ${outgoing.packet.key}`,
        )
      }
      try {
        this.send(outgoing)
      } catch (error) {
        this.session.warn(`Could not send a packet for ${this.connection.toString()}: ${messageOf(error)}`)
      }
    }
  }

  send({ packet, content, firesEvent }: Outgoing): void {
    const { session } = this
    const { direction, key, state } = packet
    const [sender, receiver] = [session.senderOf(direction), session.receiverOf(direction)]
    if (state !== sender.states[direction]) session.assertReceivable(packet)
    const entrance = this.entrances.from(packet.version as ProtocolVersion, direction)
    const needsNoSteps = packet.version === receiver.version
    const leg = needsNoSteps ? receiver : entrance.leg

    const written = Buffer.isBuffer(content) ? content : encodeChecked(packet, content, leg)
    const bytes = firesEvent ? session.intercept(sender.end, packet, written, leg) : written
    if (!bytes) return
    // The values of older versions cannot all be decoded, and bytes for a peer of that version need not be.
    const isOpaque = needsNoSteps && leg.version.olderThan(ProtocolVersion.v1_20) && !isSelfContained(packet)
    const fields = isOpaque ? undefined : fieldsOf(packet, bytes, leg)
    if (ENTITY_LIFETIME.test(key)) session.observe(packet, entrance.leg, bytes, fields)
    session.inject(direction, firesEvent, () =>
      needsNoSteps ? session.dispatch(packet, bytes, fields) : entrance.run(key, fields as object),
    )
  }
}
