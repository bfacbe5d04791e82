import type { Handler, HandlerContext } from '@viahost/core'
import { CodecError } from '../codec/errors'

/** The most that a length prefix of three bytes can say, and vanilla reads no longer prefix. */
export const MAX_FRAME_BYTES = 2_097_151
const MAX_PREFIX_BYTES = 3
/** For input that goes on arriving while the handler is paused. */
export const MAX_PAUSED_INPUT_BYTES = 4 * 1024 * 1024

const ONE_BYTE_PREFIXES = Array.from({ length: 0x80 }, (_, length) => Buffer.of(length))

function prefixOf(length: number): Buffer {
  if (length < 0x80) return ONE_BYTE_PREFIXES[length]
  if (length < 0x4000) return Buffer.from([(length & 0x7f) | 0x80, length >> 7])
  return Buffer.from([(length & 0x7f) | 0x80, ((length >> 7) & 0x7f) | 0x80, length >> 14])
}

/** Cuts a byte stream into frames, and puts a length in front of each frame that goes out. */
export class FrameHandler implements Handler {
  static readonly NAME = 'frames'

  private context!: HandlerContext
  private readonly chunks: Buffer[] = []
  /** How far the first chunk has been read. */
  private offset = 0
  private chunkBytes = 0
  private paused = false
  private splitting = false

  private length = 0
  private prefixBytes = 0
  /** A frame that spans chunks is copied once, into a buffer of its full size. */
  private partial: Buffer | null = null
  private filled = 0

  /** A change of `maxInboundBytes` applies from the next frame, even in the same chunk. */
  constructor(public maxInboundBytes = MAX_FRAME_BYTES) {}

  /** Whether a pause has left input unread. */
  get hasWaitingInput(): boolean {
    return this.chunks.length > 0
  }

  added(context: HandlerContext): void {
    this.context = context
  }

  /** Stops after the current frame: one small read may hold frames that inflate to many megabytes. */
  pause(): void {
    this.paused = true
  }

  resume(): void {
    this.paused = false
    this.splitChunks()
  }

  inbound(chunk: Buffer): void {
    this.chunkBytes += chunk.length
    if (this.hasWaitingInput && this.chunkBytes > MAX_PAUSED_INPUT_BYTES) {
      throw new CodecError(`more than ${MAX_PAUSED_INPUT_BYTES} bytes arrived while reading was paused`)
    }
    this.chunks.push(chunk)
    this.splitChunks()
  }

  outbound(frame: Buffer, context: HandlerContext): void {
    if (frame.length > MAX_FRAME_BYTES) {
      throw new CodecError(`A frame of ${frame.length} bytes is over the limit of ${MAX_FRAME_BYTES}`)
    }
    // Two writes spare a copy, since the transport joins them anyway.
    context.write(prefixOf(frame.length))
    context.write(frame)
  }

  private splitChunks(): void {
    if (this.splitting) return
    this.splitting = true
    try {
      while (!this.paused && this.chunks.length > 0) {
        const chunk = this.chunks[0]
        const frame = this.nextFrame(chunk)
        if (this.offset === chunk.length) {
          this.chunks.shift()
          this.chunkBytes -= chunk.length
          this.offset = 0
        }
        if (frame) this.context.fireInbound(frame)
      }
    } finally {
      this.splitting = false
    }
  }

  /** Null if the chunk ends first. */
  private nextFrame(chunk: Buffer): Buffer | null {
    if (this.partial === null) {
      const length = this.readPrefix(chunk)
      if (length === null) return null
      if (length <= chunk.length - this.offset) return chunk.subarray(this.offset, (this.offset += length))
      this.partial = Buffer.allocUnsafe(length)
      this.filled = 0
    }
    const frame = this.partial
    const copied = chunk.copy(frame, this.filled, this.offset)
    this.offset += copied
    this.filled += copied
    if (this.filled < frame.length) return null
    this.partial = null
    return frame
  }

  private readPrefix(chunk: Buffer): number | null {
    while (this.offset < chunk.length) {
      const byte = chunk[this.offset++]
      this.length |= (byte & 0x7f) << (7 * this.prefixBytes++)
      if (byte < 0x80) return this.takeLength()
      if (this.prefixBytes === MAX_PREFIX_BYTES) {
        throw new CodecError(`a frame claims more than the limit of ${MAX_FRAME_BYTES} bytes`)
      }
    }
    return null
  }

  private takeLength(): number {
    const { length, maxInboundBytes } = this
    this.length = this.prefixBytes = 0
    if (length === 0) throw new CodecError('a frame is empty')
    if (length <= maxInboundBytes) return length
    throw new CodecError(`a frame claims ${length} bytes, over the limit of ${maxInboundBytes}`)
  }
}
