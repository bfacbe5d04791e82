import type { HoldLimit } from './step'

export interface HeldPacket {
  readonly key: string
  readonly size: number
  resume(): void
}

/** The queues of a step that is holding one direction. */
export class Gate {
  bytes = 0
  /** Null once released: everything may go. */
  except: readonly string[] | null = []
  /** Packets that were on their way when the step began to hold, and so are older than any unread one. */
  private readonly underWay: HeldPacket[] = []
  /** Packets that wait undecoded, so that what the game tracks does not run ahead of the steps. */
  private readonly unread: HeldPacket[] = []

  constructor(
    readonly position: number,
    readonly stepName: string,
    public limit: HoldLimit,
  ) {}

  admits(key: string): boolean {
    return this.except === null || this.except.includes(key)
  }

  /** Returns whether the queues are still within their limit. */
  add(queue: 'underWay' | 'unread', held: HeldPacket): boolean {
    this[queue].push(held)
    this.bytes += held.size
    return this.underWay.length + this.unread.length <= this.limit.packets && this.bytes <= this.limit.bytes
  }

  /** Takes the oldest packet that may go now. */
  next(): HeldPacket | undefined {
    for (const queue of [this.underWay, this.unread]) {
      const index = queue.findIndex(({ key }) => this.admits(key))
      if (index < 0) continue
      const [held] = queue.splice(index, 1)
      this.bytes -= held.size
      return held
    }
    return undefined
  }
}
