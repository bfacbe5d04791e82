import type { HoldLimit } from './step'

export interface HeldPacket {
  readonly key: string
  readonly packet: object
  readonly size: number
}

/** The queue in front of a step that is holding one direction. */
export class Gate {
  bytes = 0
  /** Null once released: everything may go. */
  except: readonly string[] | null = []
  private readonly queue: HeldPacket[] = []

  constructor(
    readonly position: number,
    public limit: HoldLimit,
  ) {}

  admits(key: string): boolean {
    return this.except === null || this.except.includes(key)
  }

  add(held: HeldPacket): void {
    this.bytes += held.size
    if (this.queue.push(held) > this.limit.packets || this.bytes > this.limit.bytes) {
      throw new Error(`more than ${this.limit.packets} packets or ${this.limit.bytes} bytes are waiting`)
    }
  }

  /** The oldest queued packet that may go now. */
  next(): HeldPacket | undefined {
    const index = this.queue.findIndex(({ key }) => this.admits(key))
    const held = index === 0 ? this.queue.shift() : index > 0 ? this.queue.splice(index, 1)[0] : undefined
    this.bytes -= held?.size ?? 0
    return held
  }
}
