import type { Duplex } from 'node:stream'
import { messageOf, Pipeline } from '@viahost/core'
import { CodecError } from '../codec/errors'
import { CompressionHandler, type CompressionSettings } from '../wire/compression'
import { FrameHandler } from '../wire/framing'
import { HIGH_WATERMARK_BYTES, LINGER_MS, LOW_WATERMARK_BYTES, MAX_UNSENT_BYTES, type RelayTimeouts } from './limits'

export interface EndpointEvents {
  /** What left the tail of the pipeline. */
  packet(packet: Buffer): void
  /** The peer has hung up or its transport broke, and all that it sent before has been handled. */
  gone(cause: string): void
  /** The peer sent bad bytes or ran into a limit. */
  failed(problem: string): void
  /** Unsent bytes have passed the high watermark, or are back at the low one. */
  congested(congested: boolean): void
}

type Peer = 'client' | 'server'
type PauseReason = 'connecting' | 'congestion' | 'backlog'

/** The stream to one peer and its pipeline: batches writes, pauses reads, and times silence. */
export class Endpoint {
  readonly frames = new FrameHandler()
  readonly pipeline: Pipeline
  /** Settles once the stream is released. */
  readonly closed: Promise<void>

  private markClosed!: () => void
  private stream: Duplex | null = null
  private open = true
  private goneCause: string | null = null
  private readonly pauses = new Set<PauseReason>()
  /** Times the peer's silence, our own pause or the linger, whichever is under way. */
  private timer: NodeJS.Timeout | undefined

  private batch: Buffer[] = []
  private unsentBytes = 0
  private congested = false

  constructor(
    private readonly peer: Peer,
    private readonly timeouts: RelayTimeouts,
    private readonly events: EndpointEvents,
  ) {
    this.pipeline = new Pipeline({ write: (bytes) => this.enqueue(bytes), read: (packet) => events.packet(packet) })
    this.pipeline.addLast(FrameHandler.NAME, this.frames)
    this.closed = new Promise((resolve) => (this.markClosed = resolve))
  }

  attach(stream: Duplex): void {
    this.stream = stream
    stream.on('data', this.receive)
    stream.on('end', () => this.hangUp('it closed the connection'))
    stream.on('error', (error) => this.hangUp(messageOf(error)))
    stream.on('close', () => {
      this.hangUp('its connection closed')
      if (!this.open) this.destroy()
    })
    if (!this.open) return this.destroy()
    if (stream.destroyed) queueMicrotask(() => this.hangUp('its connection closed'))
    if (this.pauses.size > 0) this.stopReading()
    else this.startReading()
  }

  /** A negative threshold turns compression off. */
  setCompression(settings: CompressionSettings): void {
    if (this.pipeline.get(CompressionHandler.NAME)) this.pipeline.remove(CompressionHandler.NAME)
    if (settings.threshold < 0) return
    this.pipeline.addAfter(FrameHandler.NAME, CompressionHandler.NAME, new CompressionHandler(settings))
  }

  /** Reading goes on when no reason is left. */
  setPaused(reason: PauseReason, paused: boolean): void {
    if (!this.open || paused === this.pauses.has(reason)) return
    if (paused) this.pauses.add(reason)
    else this.pauses.delete(reason)
    if (paused && this.pauses.size === 1) this.stopReading()
    // Not from within the caller, which may be in the middle of a packet from the other peer.
    if (this.pauses.size === 0) queueMicrotask(() => this.startReading())
  }

  /** Sends what is queued and hangs up. Input is read and thrown away, since a reset could cost the peer its kick. */
  close(): void {
    if (!this.open) return
    this.open = false
    this.frames.pause()
    if (!this.stream || this.stream.destroyed) return this.destroy()
    this.flush()
    this.stream.end()
    this.stream.resume()
    this.setTimer(LINGER_MS, () => this.destroy())
  }

  destroy(): void {
    this.open = false
    this.frames.pause()
    clearTimeout(this.timer)
    this.stream?.destroy()
    this.markClosed()
  }

  private readonly receive = (chunk: Buffer): void => {
    if (!this.open) return
    if (this.pauses.size === 0) this.timer?.refresh()
    this.guarded(() => this.pipeline.fireInbound(chunk))
  }

  private stopReading(): void {
    this.frames.pause()
    this.stream?.pause()
    const { stall } = this.timeouts
    const other: Peer = this.peer === 'client' ? 'server' : 'client'
    this.setTimer(stall, () => this.events.failed(`The ${other} has not kept up for ${stall} ms`))
  }

  private startReading(): void {
    if (!this.open || !this.stream || this.pauses.size > 0) return
    const { read } = this.timeouts
    this.setTimer(read, () => this.events.failed(`Timed out: the ${this.peer} sent nothing for ${read} ms`))
    // The stream flows only from the next tick, so the waiting frames go first and may pause it again.
    this.stream.resume()
    this.guarded(() => this.frames.resume())
    this.reportIfGone()
  }

  private hangUp(cause: string): void {
    if (this.goneCause !== null || !this.stream) return
    this.goneCause = cause
    // A stream that breaks while paused still holds what it had read.
    this.stream.off('data', this.receive)
    while (this.open && this.stream.readableLength > 0) {
      const chunk = this.stream.read() as Buffer | null
      if (chunk === null) break
      this.receive(chunk)
    }
    this.reportIfGone()
  }

  private reportIfGone(): void {
    if (this.open && this.goneCause !== null && !this.frames.hasWaitingInput) this.events.gone(this.goneCause)
  }

  private guarded(read: () => void): void {
    try {
      read()
    } catch (error) {
      const prefix = error instanceof CodecError ? `Bad data from the ${this.peer}: ` : ''
      this.events.failed(prefix + messageOf(error))
    }
  }

  private enqueue(bytes: Buffer): void {
    if (!this.open) return
    // A microtask runs once the read that caused this write has been handled to its end.
    if (this.batch.push(bytes) === 1) queueMicrotask(() => this.flushAndCheck())
    this.unsentBytes += bytes.length
    if (!this.congested && this.unsentBytes > HIGH_WATERMARK_BYTES) this.events.congested((this.congested = true))
  }

  private flushAndCheck(): void {
    this.flush()
    if (this.open && this.unsentBytes > MAX_UNSENT_BYTES) {
      this.events.failed(`More than ${MAX_UNSENT_BYTES} bytes are waiting for the ${this.peer}`)
    }
  }

  private flush(): void {
    if (this.batch.length === 0) return
    const bytes = Buffer.concat(this.batch)
    const { length } = bytes
    this.batch = []
    if (this.stream?.writable) this.stream.write(bytes, () => this.sent(length))
    else this.sent(length)
  }

  private sent(length: number): void {
    this.unsentBytes -= length
    if (this.congested && this.unsentBytes <= LOW_WATERMARK_BYTES) this.events.congested((this.congested = false))
  }

  private setTimer(milliseconds: number, expired: () => void): void {
    clearTimeout(this.timer)
    this.timer = milliseconds === Infinity ? undefined : setTimeout(expired, milliseconds)
  }
}
