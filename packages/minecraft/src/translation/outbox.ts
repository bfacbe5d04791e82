import type { PacketInfo } from '../version-data'

export const MAX_WAITING_PACKETS = 4096
export const MAX_WAITING_BYTES = 16 * 1024 * 1024

/** A packet that a program has sent. */
export interface Outgoing {
  readonly packet: PacketInfo
  /** Id and body, or fields, which may need what the packets before them tell. */
  readonly content: Buffer | object
  readonly firesEvent: boolean
}

const sizeOf = ({ content }: Outgoing): number => (Buffer.isBuffer(content) ? content.length : 0)

/** Sent packets that wait for their receiver's state, or for the packet that is being handled. */
export class Outbox {
  private readonly waiting: Outgoing[] = []
  private bytes = 0

  constructor(private readonly isDue: (packet: PacketInfo) => boolean) {}

  add(outgoing: Outgoing): void {
    if (this.waiting.length >= MAX_WAITING_PACKETS || this.bytes + sizeOf(outgoing) > MAX_WAITING_BYTES) {
      const limit = `${MAX_WAITING_PACKETS} packets or ${MAX_WAITING_BYTES} bytes`
      throw new RangeError(`Cannot send ${outgoing.packet.key}: at most ${limit} may wait for one connection`)
    }
    this.waiting.push(outgoing)
    this.bytes += sizeOf(outgoing)
  }

  /** Takes the oldest that may go now. */
  next(): Outgoing | undefined {
    if (this.waiting.length === 0) return undefined
    const index = this.waiting.findIndex(({ packet }) => this.isDue(packet))
    if (index < 0) return undefined
    this.bytes -= sizeOf(this.waiting[index])
    return this.waiting.splice(index, 1)[0]
  }

  clear(): void {
    this.waiting.length = this.bytes = 0
  }
}
