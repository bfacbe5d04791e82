import { messageOf } from '@viahost/core'
import { DisconnectReason, type Delivery, type LinkEvents, type PacketLink } from '@viahost/spades'
import { carriesData } from './datagram'
import { Intake, PACKET_OVERHEAD_BYTES } from './intake'
import { PeerAt, type Address, type Libenet, type Native, type Pointer } from './libenet'

/** Twice ENet's window. The rest waits outside its heap, which is shared, and its lists, which it walks for each send. */
const MAX_HANDED_OVER_BYTES = 128 * 1024
/** How long a peer has to take what is left for it, and to confirm the disconnect. */
export const LINGER_MS = 5_000

const FLAGS: Record<Delivery['mode'], number> = {
  unreliable: 0,
  reliable: 1,
  unsequenced: 2,
  'unreliable-fragments': 8,
}
const MODES = Object.keys(FLAGS) as Delivery['mode'][]

export interface LinkLimits {
  /** The largest packet to take. */
  readonly maxPacketBytes: number
  readonly maxQueuedBytes: number
}

/** What a link needs of its host. */
export interface LinkOwner {
  readonly library: Libenet
  readonly options: LinkLimits
  /** The library, set to send through this host's socket. */
  native(): Native
  flush(): void
  forget(link: EnetLink): void
}

interface Queued {
  readonly bytes: Buffer
  readonly delivery: Delivery
  next: Queued | null
}

const costOf = (bytes: Buffer): number => bytes.length + PACKET_OVERHEAD_BYTES

/** One ENet peer. */
export class EnetLink implements PacketLink {
  private events: LinkEvents | null = null
  private readonly intake: Intake
  private state: 'connecting' | 'connected' | 'leaving' | 'gone'
  /** False once it has failed or was closed: its packets go no further. */
  private isReading = true
  private closeReason: number | null = null
  private first: Queued | null = null
  private last: Queued | null = null
  private queuedBytes = 0
  private handedOverBytes = 0
  private timer: NodeJS.Timeout | undefined

  /** With `connectTimeoutMs`, the peer has not answered yet. */
  constructor(
    private readonly owner: LinkOwner,
    readonly peer: Pointer,
    readonly address: Address,
    connectTimeoutMs?: number,
  ) {
    this.intake = new Intake(owner.library, peer, owner.options.maxPacketBytes)
    this.state = connectTimeoutMs === undefined ? 'connected' : 'connecting'
    if (connectTimeoutMs === undefined) return
    const giveUp = (): void => {
      this.abandon()
      this.fail(`did not answer within ${connectTimeoutMs} ms`)
    }
    this.timer = setTimeout(giveUp, connectTimeoutMs)
  }

  get channels(): number {
    return this.owner.library.word(this.peer + PeerAt.channelCount)
  }

  /** What the peer has not acknowledged. */
  get pendingBytes(): number {
    return this.queuedBytes + this.handedOverBytes
  }

  listen(events: LinkEvents): void {
    this.events = events
  }

  send(bytes: Buffer, delivery: Delivery): void {
    if (this.state === 'gone' || this.closeReason !== null) return
    const { maxQueuedBytes } = this.owner.options
    if (this.queuedBytes + costOf(bytes) > maxQueuedBytes) {
      this.discardQueue()
      return this.fail(`reads too slowly: more than ${maxQueuedBytes} bytes are waiting`)
    }
    const queued = { bytes, delivery, next: null }
    if (this.last) this.last.next = queued
    else this.first = queued
    this.last = queued
    this.queuedBytes += costOf(bytes)
    this.pump()
  }

  close(reason: number): void {
    this.isReading = false
    if (this.state === 'gone' || this.closeReason !== null) return
    this.closeReason = reason
    if (this.state === 'connecting' && !this.first) return this.abandon()
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.abandon(), LINGER_MS)
    this.pump()
  }

  /** Leaves now, with one datagram that may be lost. */
  abandon(): void {
    if (this.state === 'gone') return
    this.owner.native()._enet_peer_disconnect_now(this.peer, this.closeReason ?? DisconnectReason.unknown)
    this.release()
  }

  /** Hands the library as much as it has room for. */
  pump(): void {
    if (this.state !== 'connected') return
    while (this.first && this.handedOverBytes < MAX_HANDED_OVER_BYTES) {
      const { bytes, delivery, next } = this.first
      this.first = next
      this.queuedBytes -= costOf(bytes)
      this.handOver(bytes, delivery)
    }
    if (this.first) return
    this.last = null
    if (this.closeReason === null) return
    this.state = 'leaving'
    this.owner.native()._enet_peer_disconnect_later(this.peer, this.closeReason)
    this.owner.flush()
  }

  /** Returns the commands that the library may see. */
  screen(commands: readonly Buffer[]): Buffer[] {
    try {
      return this.intake.screen(commands)
    } catch (error) {
      this.fail(messageOf(error))
      // Acknowledgements must still get through, or the disconnect would not be sent.
      return commands.filter((command) => !carriesData(command))
    }
  }

  onConnect(): void {
    this.state = 'connected'
    if (this.closeReason === null) clearTimeout(this.timer)
    this.pump()
  }

  onPacket(bytes: Buffer, channel: number, flags: number): void {
    const mode = MODES.find((each) => FLAGS[each] & flags) ?? 'unreliable'
    if (this.isReading) this.events?.packet(bytes, { channel, mode })
  }

  onDisconnect(reason: number): void {
    const wasSilent = this.state === 'connecting' && reason === DisconnectReason.unknown
    this.release()
    if (wasSilent) return this.fail('did not answer')
    if (this.isReading) this.events?.closed(reason)
  }

  private handOver(bytes: Buffer, { channel, mode }: Delivery): void {
    const cost = costOf(bytes)
    this.handedOverBytes += cost
    const packet = this.owner.library.createPacket(bytes, FLAGS[mode], () => (this.handedOverBytes -= cost))
    const native = this.owner.native()
    // The two legs agree on their channels apart, so this one may have fewer.
    if (native._enet_peer_send(this.peer, Math.min(channel, this.channels - 1), packet) < 0) {
      native._enet_packet_destroy(packet)
    }
    // Each by itself, since in one datagram a reliable packet overtakes an unreliable one, which is then discarded.
    this.owner.flush()
  }

  private fail(problem: string): void {
    if (!this.isReading) return
    this.isReading = false
    this.events?.failed(problem)
  }

  private discardQueue(): void {
    this.first = this.last = null
    this.queuedBytes = 0
  }

  private release(): void {
    this.state = 'gone'
    clearTimeout(this.timer)
    this.discardQueue()
    this.owner.forget(this)
  }
}
