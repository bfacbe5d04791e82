import type { WebSocket } from 'ws'
import { DisconnectReason, RELIABLY, type LinkEvents, type PacketLink } from '@viahost/spades'
import type { StreamLimits } from './options'

/** Close codes from here to 4999 are an application's own. Ours is this plus the game's reason. */
const FIRST_OWN_CODE = 4000
const MAX_REASON = 999
/** How long a visitor has to take what is left for it, and to confirm the close. */
const LINGER_MS = 5_000
/** About what a waiting message costs besides its bytes. */
const MESSAGE_OVERHEAD_BYTES = 128

export interface LinkLimits extends StreamLimits {
  readonly maxQueuedBytes: number
}

/** One packet to each binary message. */
export class WebSocketLink implements PacketLink {
  readonly channels = 1
  readonly gone: Promise<void>
  private events: LinkEvents | null = null
  private queuedBytes = 0
  /** Since the last ping. */
  private wasHeard = true
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly socket: WebSocket,
    private readonly limits: LinkLimits,
  ) {
    socket.on('message', (data, isBinary) => {
      this.wasHeard = true
      if (isBinary) this.events?.packet(data as Buffer, RELIABLY)
      else this.fail('sent a text message')
    })
    socket.on('pong', () => (this.wasHeard = true))
    socket.on('error', (error) => this.fail(`broke a rule of WebSocket: ${error.message}`))
    this.gone = new Promise((resolve) =>
      socket.on('close', (code) => {
        clearTimeout(this.timer)
        this.takeEvents()?.closed(Math.max(code - FIRST_OWN_CODE, DisconnectReason.unknown))
        resolve()
      }),
    )
    this.schedulePing()
  }

  listen(events: LinkEvents): void {
    this.events = events
  }

  send(bytes: Buffer): void {
    if (this.socket.readyState !== this.socket.OPEN) return
    const [cost, { maxQueuedBytes }] = [bytes.length + MESSAGE_OVERHEAD_BYTES, this.limits]
    if (this.queuedBytes + cost > maxQueuedBytes) {
      return this.fail(`reads too slowly: more than ${maxQueuedBytes} bytes are waiting`)
    }
    this.queuedBytes += cost
    this.socket.send(bytes, () => (this.queuedBytes -= cost))
  }

  close(reason: number): void {
    this.events = null
    clearTimeout(this.timer)
    if (this.socket.readyState === this.socket.CLOSED) return
    this.timer = setTimeout(() => this.socket.terminate(), LINGER_MS)
    this.socket.close(FIRST_OWN_CODE + (reason <= MAX_REASON ? reason : DisconnectReason.unknown))
  }

  private takeEvents(): LinkEvents | null {
    const { events } = this
    this.events = null
    return events
  }

  private fail(problem: string): void {
    this.takeEvents()?.failed(problem)
  }

  private schedulePing(): void {
    const { pingIntervalMs, pingTimeoutMs } = this.limits
    const judge = (): void => {
      if (!this.events) return
      if (this.wasHeard) this.schedulePing()
      else this.fail(`did not answer a ping within ${pingTimeoutMs} ms`)
    }
    this.timer = setTimeout(() => {
      this.wasHeard = false
      // The time runs from when the ping has left, since it may queue behind a map.
      this.socket.ping(undefined, undefined, () => {
        // Timers run before reads, so after a busy spell the answer may be waiting unread.
        if (this.events) this.timer = setTimeout(() => setImmediate(judge), pingTimeoutMs)
      })
    }, pingIntervalMs)
  }
}
