import { constants, deflateSync, inflateSync } from 'node:zlib'
import { messageOf, type Direction, type Handler, type HandlerContext } from '@viahost/core'
import { CodecError } from '../codec/errors'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import { ProtocolVersion } from '../versions'

/** What a server, or a client before 1.17.1, is willing to inflate. */
export const MAX_INFLATED_BYTES = 2 * 1024 * 1024
/** What a client from 1.17.1 on is willing to inflate. */
export const MAX_INFLATED_CLIENTBOUND_BYTES = 8 * 1024 * 1024

/** Leads from an inflated packet to the frame that it came in. Whoever changes a packet must make a new Buffer. */
const COMPRESSED_FRAME = Symbol('compressed frame')
type Packet = Buffer & { [COMPRESSED_FRAME]?: Buffer }

export function maxInflatedBytes(direction: Direction, receiver: ProtocolVersion): number {
  const large = direction === 'clientbound' && receiver.newerThanOrEqualTo(ProtocolVersion.v1_17_1)
  return large ? MAX_INFLATED_CLIENTBOUND_BYTES : MAX_INFLATED_BYTES
}

export interface CompressionSettings {
  /** Packets of this many bytes or more are compressed. */
  readonly threshold: number
  /** The largest packets, as inflated. */
  readonly maxInboundBytes: number
  readonly maxOutboundBytes: number
}

/** Sits behind the frames of a leg that has negotiated compression. */
export class CompressionHandler implements Handler {
  static readonly NAME = 'compression'

  constructor(private readonly settings: CompressionSettings) {}

  inbound(frame: Buffer, context: HandlerContext): void {
    if (frame[0] === 0) return context.fireInbound(frame.subarray(1))
    const reader = new Reader(frame)
    const size = reader.varint()
    if (size === 0) return context.fireInbound(reader.rest())
    const { threshold, maxInboundBytes } = this.settings
    if (size < threshold || size > maxInboundBytes) {
      const bound = size < threshold ? `under the threshold of ${threshold}` : `over the limit of ${maxInboundBytes}`
      throw new CodecError(`a compressed packet claims ${size} bytes, ${bound}`)
    }
    const packet: Packet = inflate(reader.rest(), size)
    packet[COMPRESSED_FRAME] = frame
    context.fireInbound(packet)
  }

  outbound(packet: Packet, context: HandlerContext): void {
    const { threshold, maxOutboundBytes } = this.settings
    if (packet.length < threshold) return context.write(withSize(0, packet))
    if (packet.length > maxOutboundBytes) {
      throw new CodecError(`A packet of ${packet.length} bytes is over its receiver's limit of ${maxOutboundBytes}`)
    }
    context.write(packet[COMPRESSED_FRAME] ?? withSize(packet.length, deflateSync(packet)))
  }
}

function withSize(size: number, body: Buffer): Buffer {
  const writer = new Writer(body.length + 4)
  writer.varint(size)
  writer.rest(body)
  return writer.finish()
}

function inflate(deflated: Buffer, size: number): Buffer {
  let packet: Buffer
  try {
    packet = inflateSync(deflated, {
      // One buffer takes the whole packet, and its spare byte shows an overrun.
      chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK),
      maxOutputLength: size,
      // Vanilla asks for the claimed bytes and not for the stream's end, so some servers leave that out.
      finishFlush: constants.Z_SYNC_FLUSH,
    })
  } catch (cause) {
    const overrun = (cause as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE'
    const problem = overrun ? `inflates past the ${size} bytes that it claims` : `is broken (${messageOf(cause)})`
    throw new CodecError(`a compressed packet ${problem}`, { cause })
  }
  if (packet.length === size) return packet
  throw new CodecError(`a compressed packet claims ${size} bytes, but inflates to ${packet.length}`)
}
