import { carriesData, isFragment, Kind, kindOf, payloadLengthOf, readFragment, sequenceOf } from './datagram'
import { ChannelAt, IncomingAt, PacketAt, PeerAt, type Libenet, type Pointer } from './libenet'

/** What may wait in the library for packets that have not come. Beyond it, the peer has to send the rest again. */
export const MAX_WAITING_BYTES = 256 * 1024
/** About what the library spends on a packet besides its bytes. Counting it bounds the number of packets too. */
export const PACKET_OVERHEAD_BYTES = 128
/** Less than a peer with ENet's smallest MTU puts into a fragment. */
const MIN_FRAGMENT_BYTES = 512

/**
 * Decides which of a peer's commands the library may see. It would allocate whatever a fragment announces, up to
 * 1 GiB, and keep any amount that comes out of order, in a heap that all peers share.
 */
export class Intake {
  /** Never less than the truth, and counted anew only when it nears the limit. */
  private waitingBytes = 0
  private fragmentBytes: number | null = null

  constructor(
    private readonly library: Libenet,
    private readonly peer: Pointer,
    private readonly maxPacketBytes: number,
  ) {}

  /** Throws what the peer did wrong. */
  screen(commands: readonly Buffer[]): Buffer[] {
    if (this.waitingBytes > MAX_WAITING_BYTES / 2) this.waitingBytes = this.countWaiting()
    return commands.filter((command) => !carriesData(command) || this.admits(command))
  }

  private admits(command: Buffer): boolean {
    const size = isFragment(command) ? readFragment(command).total : payloadLengthOf(command)
    if (size > this.maxPacketBytes)
      throw new Error(`sent a packet of ${size} bytes; the limit is ${this.maxPacketBytes}`)
    if (isFragment(command)) this.checkFragment(command)
    const channel = command[1]
    if (channel >= this.library.word(this.peer + PeerAt.channelCount)) return false
    if (this.waitingBytes > MAX_WAITING_BYTES && this.wouldWait(command)) return false
    this.waitingBytes += size + PACKET_OVERHEAD_BYTES
    return true
  }

  /** Fragments that left a gap would pass on whatever the heap held there, such as another player's packet. */
  private checkFragment(command: Buffer): void {
    const { length, count, index, total, offset } = readFragment(command)
    const stride = (this.fragmentBytes ??= index === 0 ? length : offset / index)
    const tiles =
      stride >= MIN_FRAGMENT_BYTES &&
      count === Math.ceil(total / stride) &&
      offset === index * stride &&
      length === Math.min(stride, total - offset)
    if (!tiles) throw new Error('sent fragments that do not make up their packet')
  }

  /** The packet that is due must always get in, and a repeated one must be acknowledged. */
  private wouldWait(command: Buffer): boolean {
    const kind = kindOf(command)
    if (kind === Kind.unsequenced) return false
    if (kind === Kind.unreliableFragment) return true
    const [channel, sequence] = [command[1], sequenceOf(command)]
    const ahead = (sequence - this.library.halfWord(this.channelAt(channel) + ChannelAt.lastReliable)) & 0xffff
    const due = kind === Kind.unreliable ? 0 : 1
    return ahead > due && ahead < 0x8000
  }

  private channelAt(channel: number): Pointer {
    return this.library.word(this.peer + PeerAt.channels) + channel * ChannelAt.size
  }

  private countWaiting(): number {
    const { library } = this
    let bytes = 0
    for (let channel = 0; channel < library.word(this.peer + PeerAt.channelCount); channel++) {
      for (const offset of [ChannelAt.reliable, ChannelAt.unreliable]) {
        const list = this.channelAt(channel) + offset
        for (let node = library.word(list); node !== list; node = library.word(node)) {
          bytes += library.word(library.word(node + IncomingAt.packet) + PacketAt.length) + PACKET_OVERHEAD_BYTES
        }
      }
    }
    return bytes
  }
}
