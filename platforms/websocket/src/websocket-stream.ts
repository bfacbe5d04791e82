import { Duplex } from 'node:stream'
import type { WebSocket } from 'ws'
import type { StreamLimits } from './options'

/** Longer writes are split, so that a peer with a low message limit can take them. */
export const MAX_SENT_MESSAGE_BYTES = 64 * 1024
const CloseCode = { normal: 1000, unsupportedData: 1003 } as const

type Callback = (error?: Error | null) => void

/** The byte stream that an open WebSocket carries in its binary messages. */
export class WebSocketStream extends Duplex {
  private inputEnded = false
  /** Times the wait for the next ping, or for the answer to the last. */
  private pingTimer: NodeJS.Timeout | undefined
  /** Since the last ping: whether the peer was heard, or could not be because we were not reading. */
  private excused = false

  /** `onProblem` is told why the stream ends, where the peer broke a rule. */
  constructor(
    private readonly socket: WebSocket,
    private readonly limits: StreamLimits,
    private readonly onProblem: (problem: string) => void,
  ) {
    // Half-open, since it is for the relay to end the other direction.
    super({ allowHalfOpen: true })
    socket.on('message', (data, isBinary) => this.receive(data as Buffer, isBinary))
    socket.on('pong', () => (this.excused = true))
    socket.on('close', () => this.endInput())
    // The library has begun to close with a code that tells the cause, which destroying the socket would cut off.
    socket.on('error', (error) => this.endInput(error.message))
    this.schedulePing()
  }

  override _read(): void {
    if (!this.socket.isPaused) return
    this.excused = true
    this.socket.resume()
  }

  override _write(chunk: Buffer, _: BufferEncoding, callback: Callback): void {
    const { socket } = this
    if (socket.readyState !== socket.OPEN) return callback()
    let start = 0
    for (; chunk.length - start > MAX_SENT_MESSAGE_BYTES; start += MAX_SENT_MESSAGE_BYTES) {
      socket.send(chunk.subarray(start, start + MAX_SENT_MESSAGE_BYTES))
    }
    // A failed write is not passed on: the close that follows it comes after whatever is still unread.
    socket.send(chunk.subarray(start), () => callback())
  }

  override _final(callback: Callback): void {
    const { socket } = this
    clearTimeout(this.pingTimer)
    if (socket.readyState === socket.CLOSED) return callback()
    socket.once('close', () => callback())
    socket.close(CloseCode.normal)
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.inputEnded = true
    clearTimeout(this.pingTimer)
    this.socket.terminate()
    callback(error)
  }

  private receive(data: Buffer, isBinary: boolean): void {
    if (this.inputEnded) return
    this.excused = true
    if (!isBinary) {
      this.socket.close(CloseCode.unsupportedData, 'Send the Minecraft byte stream in binary messages')
      return this.endInput('it sent a text message')
    }
    if (data.length > 0 && !this.push(data)) this.socket.pause()
  }

  private endInput(problem?: string): void {
    if (this.inputEnded) return
    this.inputEnded = true
    clearTimeout(this.pingTimer)
    if (problem) this.onProblem(problem)
    this.push(null)
  }

  private schedulePing(): void {
    this.pingTimer = setTimeout(() => {
      this.excused = false
      // The time runs from when the ping has left, since it may queue behind megabytes for a slow reader.
      this.socket.ping(undefined, undefined, () => this.awaitPong())
    }, this.limits.pingIntervalMs)
  }

  private awaitPong(): void {
    if (this.inputEnded || this.writableEnded) return
    const { pingTimeoutMs } = this.limits
    const judge = (): void => {
      if (this.inputEnded || this.writableEnded) return
      if (this.excused || this.socket.isPaused) return this.schedulePing()
      this.endInput(`it did not answer a ping within ${pingTimeoutMs} ms`)
      this.socket.terminate()
    }
    // Timers run before reads, so after a busy spell the answer may be waiting unread.
    this.pingTimer = setTimeout(() => setImmediate(judge), pingTimeoutMs)
  }
}
