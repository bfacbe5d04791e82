import { Duplex } from 'node:stream'

type Callback = (error?: Error | null) => void

/** One of two streams in memory: what is written to it is read from the other, with backpressure. */
export class PairedStream extends Duplex {
  private other!: PairedStream
  /** Of the other's write that filled our buffer. */
  private heldCallback: Callback | null = null

  constructor() {
    // As a socket does, it ends when its peer has.
    super({ allowHalfOpen: false })
  }

  static join(one: PairedStream, other: PairedStream): void {
    one.other = other
    other.other = one
  }

  override _read(): void {
    this.releaseWriter()
  }

  override _write(chunk: Buffer, _: BufferEncoding, callback: Callback): void {
    const { other } = this
    if (other.destroyed || chunk.length === 0) return callback()
    // Held before the push, whose reader may ask for more at once.
    other.heldCallback = callback
    if (other.push(chunk)) other.releaseWriter()
  }

  override _final(callback: Callback): void {
    this.other.push(null)
    callback()
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.other.push(null)
    this.releaseWriter()
    callback(error)
  }

  private releaseWriter(): void {
    const callback = this.heldCallback
    this.heldCallback = null
    callback?.()
  }
}

/** Delivers on the next tick. No socket answers during a write to it, and minecraft-protocol counts on that. */
export class UnhurriedStream extends PairedStream {
  override _write(chunk: Buffer, encoding: BufferEncoding, callback: Callback): void {
    process.nextTick(() => (this.destroyed ? callback() : super._write(chunk, encoding, callback)))
  }
}
