import { StepChain, TranslationError } from '@viahost/core'
import type { Direction, PacketSink, UserConnection } from '@viahost/core'
import { CodecError } from '../codec/errors'
import { decodePacket, encodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import { Leg } from '../leg'
import type { PacketInfo } from '../version-data'
import type { Routes } from './routes'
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

/** Carries one connection's packets between its two versions. */
export class Session {
  readonly client: Leg
  readonly server: Leg
  readonly chain: StepChain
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
    if (!this.chain.holds(direction, packet.key)) return this.follow(packet, reader)
    this.chain.defer(direction, { key: packet.key, size: bytes.length, resume: () => this.follow(packet, reader) })
  }

  private follow(packet: PacketInfo, reader: Reader): void {
    const { kind, target, tracker } = this.routes.routeOf(packet)
    if (kind === 'drop') return
    if (kind === 'translate' || !target) return this.convert(packet, reader, tracker)

    const { direction } = packet
    const sender = this.senderOf(direction)
    const { buffer: bytes, offset: body } = reader
    if (tracker) {
      const fields = decodePacket(packet, reader, sender)
      track(tracker, packet, fields, sender)
      track(tracker, packet, fields, this.receiverOf(direction))
    }
    this.sink[direction](kind === 'pass' ? bytes : renumbered(target.id, bytes.subarray(body)))
  }

  private convert(packet: PacketInfo, reader: Reader, tracker: Tracker | undefined): void {
    const { direction, key } = packet
    const sender = this.senderOf(direction)
    this.sizeOfCurrent = reader.buffer.length
    try {
      const fields = decodePacket(packet, reader, sender)
      if (tracker) track(tracker, packet, fields, sender)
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
    const tracker = this.routes.trackerOf(direction, key)
    if (tracker) track(tracker, packet, fields, receiver)
    this.sink[direction](bytes)
  }

  private forgive(error: unknown): void {
    if (!(error instanceof TranslationError) || !COSMETIC.has(error.key)) throw error
    if (Date.now() - this.lastWarning < WARNING_INTERVAL_MS) return
    this.lastWarning = Date.now()
    this.connection.manager.getLogger().warn(`Dropped a packet of ${this.connection.toString()}: ${error.message}`)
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

function renumbered(id: number, body: Buffer): Buffer {
  const writer = new Writer(body.length + 2)
  writer.varint(id)
  writer.rest(body)
  return writer.finish()
}
