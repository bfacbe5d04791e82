import { messageOf, StepChain, TranslationError } from '@viahost/core'
import type { Direction, PacketEvents, PacketSink, Side, UserConnection } from '@viahost/core'
import { CodecError } from '../codec/errors'
import { decodePacket, encodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import { inspectPayload } from '../details/exchange'
import { Leg } from '../leg'
import { fieldsOf, withId } from '../packets/content'
import { InterceptedPacket } from '../packets/packet-event'
import type { PacketInfo } from '../version-data'
import { changesState, type Routes } from './routes'
import type { Tracker } from './tracking'

/** The game is the same without one of these, so a broken one costs a warning instead of the connection. */
const COSMETIC = new Set([
  'sound_effect',
  'entity_sound_effect',
  'named_sound_effect',
  'stop_sound',
  'world_particles',
  'world_event',
])
export const WARNING_INTERVAL_MS = 10_000
/** Between ends of one version, a kind of packet is no longer tracked once that has failed this often. */
const MAX_TRACKING_FAILURES = 16

/** Carries one connection's packets between its two versions. */
export class Session {
  readonly client: Leg
  readonly server: Leg
  readonly chain: StepChain
  /** Whether the client has had a join packet since it last entered play. */
  inWorld = false
  worldsJoined = 0
  private readonly listeners: PacketEvents
  /** Set while a program's own packet is on its way. */
  private injection: { readonly direction: Direction; readonly firesEvent: boolean } | null = null
  private readonly trackingFailures = new Map<PacketInfo, number>()
  private sizeOfCurrent = 0
  private lastWarning = -Infinity

  constructor(
    readonly routes: Routes,
    private readonly connection: UserConnection,
    private readonly sink: PacketSink,
  ) {
    this.client = new Leg(routes.client, 'client', routes.standIns)
    this.server = new Leg(routes.server, 'server', routes.standIns)
    const { client, server } = this
    this.chain = new StepChain(routes.path, { connection, client, server, deliver: this.deliver })
    this.listeners = connection.manager.getPacketEvents()
  }

  senderOf(direction: Direction): Leg {
    return direction === 'clientbound' ? this.server : this.client
  }

  receiverOf(direction: Direction): Leg {
    return direction === 'clientbound' ? this.client : this.server
  }

  translate(direction: Direction, bytes: Buffer): void {
    const reader = new Reader(bytes)
    const packet = identify(direction, reader, this.senderOf(direction))
    if (!this.chain.holds(direction, packet.key)) return this.admit(packet, reader)
    this.chain.defer(direction, { key: packet.key, size: bytes.length, resume: () => this.admit(packet, reader) })
  }

  /** Shows a packet to one side's listeners. Returns the same Buffer unless they change it, and null if they cancel. */
  intercept(side: Side, packet: PacketInfo, bytes: Buffer, leg: Leg): Buffer | null {
    if (!this.listeners.wants(side, packet)) return bytes
    const event = new InterceptedPacket(this.connection, packet, bytes, leg)
    this.listeners.fire(side, event, event.transact)
    return event.finish()
  }

  private admit(packet: PacketInfo, reader: Reader): void {
    const sender = this.senderOf(packet.direction)
    const { buffer: original } = reader
    if (packet.name === 'custom_payload' && !inspectPayload(this.connection, packet, original, sender)) return
    const bytes = this.intercept(sender.end, packet, original, sender)
    if (bytes === original) return this.follow(packet, reader)
    // The sender does not know of a cancel, and its later packets may build on this one.
    if (!bytes) return void this.observe(packet, sender, original)
    const changed = new Reader(bytes)
    changed.varint()
    this.follow(packet, changed)
  }

  private follow(packet: PacketInfo, reader: Reader): void {
    const { kind, target, tracker } = this.routes.routeOf(packet)
    if (kind === 'drop') return
    if (kind === 'translate' || !target) return this.convert(packet, reader, tracker)

    const { buffer: bytes, offset: body } = reader
    const fields = tracker && this.observe(packet, this.senderOf(packet.direction), bytes)
    this.dispatch(target, kind === 'pass' ? bytes : withId(target.id, bytes.subarray(body)), fields, Boolean(tracker))
  }

  private convert(packet: PacketInfo, reader: Reader, tracker: Tracker | undefined): void {
    const { direction, key } = packet
    const sender = this.senderOf(direction)
    this.sizeOfCurrent = reader.buffer.length
    try {
      const fields = decodePacket(packet, reader, sender)
      if (tracker) this.observe(packet, sender, reader.buffer, fields)
      this.chain.run(direction, key, fields)
    } catch (error) {
      this.forgive(error)
    }
  }

  /** Encodes a packet that is in the receiver's version, and sends it. */
  readonly deliver = (direction: Direction, key: string, fields: object): void => {
    const receiver = this.receiverOf(direction)
    const packet = receiver.version.data.packetByKey(direction, key)
    if (!packet) throw new TranslationError(direction, key, `for ${receiver.version.name}`, 'it has no such packet')
    let bytes: Buffer
    try {
      bytes = encodePacket(packet, fields, receiver, this.sizeOfCurrent)
    } catch (error) {
      return this.forgive(error)
    } finally {
      this.sizeOfCurrent = 0
    }
    this.dispatch(packet, bytes, fields)
  }

  /** The last stretch of every packet: the listeners of the receiver's side, its tracking, and the sink. */
  dispatch(packet: PacketInfo, encoded: Buffer, fields?: object, mayBeTracked = true): void {
    const { direction, key } = packet
    const receiver = this.receiverOf(direction)
    const injection = this.injection?.direction === direction ? this.injection : null
    if (injection) this.assertReceivable(packet)
    const bytes = injection?.firesEvent === false ? encoded : this.intercept(receiver.end, packet, encoded, receiver)
    if (!bytes) return
    if (mayBeTracked) this.observe(packet, receiver, bytes, bytes === encoded ? fields : undefined)
    if (key === 'login') this.worldsJoined++
    if (key === 'login' || key === 'start_configuration') this.inWorld = key === 'login'
    this.sink[direction](bytes)
  }

  inject(direction: Direction, firesEvent: boolean, send: () => void): void {
    this.injection = { direction, firesEvent }
    try {
      send()
    } finally {
      this.injection = null
    }
  }

  assertReceivable({ direction, key, state }: PacketInfo): void {
    const { states, end } = this.receiverOf(direction)
    if (states[direction] !== state)
      throw new Error(`Cannot send ${key} while the ${end} is in state ${states[direction]}`)
  }

  /** Tells a leg what a packet changes, if anything. Returns its fields where that took decoding them. */
  observe(packet: PacketInfo, leg: Leg, bytes: Buffer, known?: object): object | undefined {
    const tracker = this.routes.trackerOf(packet.direction, packet.key)
    const failures = (tracker && this.trackingFailures.get(packet)) ?? 0
    if (!tracker || failures >= MAX_TRACKING_FAILURES) return known
    try {
      const fields = known ?? fieldsOf(packet, bytes, leg)
      track(tracker, packet, fields, leg)
      return fields
    } catch (error) {
      // Ends of one version understand each other, mods included; there only listeners and senders need the world.
      if (this.routes.client !== this.routes.server || changesState(packet)) throw error
      this.trackingFailures.set(packet, failures + 1)
      if (failures === 0) this.connection.manager.getLogger().debug(`Not tracked: ${messageOf(error)}`)
      return known
    }
  }

  warn(line: string): void {
    if (Date.now() - this.lastWarning < WARNING_INTERVAL_MS) return
    this.lastWarning = Date.now()
    this.connection.manager.getLogger().warn(line)
  }

  private forgive(error: unknown): void {
    if (this.injection || !(error instanceof TranslationError) || !COSMETIC.has(error.key)) throw error
    this.warn(`Dropped a packet of ${this.connection.toString()}: ${error.message}`)
  }
}

function identify(direction: Direction, reader: Reader, sender: Leg): PacketInfo {
  const state = sender.states[direction]
  if (reader.remaining === 0) throw new CodecError(`The ${sender.end} sent an empty packet in state ${state}`)
  const id = reader.varint()
  const packet = sender.version.data.packetById(direction, state, id)
  if (packet) return packet
  throw new CodecError(`${sender.version.name} has no ${direction} packet 0x${id.toString(16)} in state ${state}`)
}

function track(tracker: Tracker, { direction, key, state }: PacketInfo, fields: object, leg: Leg): void {
  try {
    tracker(fields as never, leg)
  } catch (error) {
    throw new TranslationError(direction, key, `for the ${leg.end} (state ${state})`, error)
  }
}
