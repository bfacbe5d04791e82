import { createSocket, type Socket } from 'node:dgram'
import { messageOf } from '@viahost/core'
import { carriesData, Kind, kindOf, NO_SLOT, readHeader, rebuild, splitCommands, type Header } from './datagram'
import { EnetLink, type LinkLimits, type LinkOwner } from './enet-link'
import { EventAt, HostAt, Libenet, MAX_DATAGRAM_BYTES, PeerAt } from './libenet'
import type { Address, Native, Pointer } from './libenet'

/** The game uses one. */
export const MAX_CHANNELS = 8
/** For resending and pinging only: what arrives is handled at once. */
const TICK_MS = 20
/** How long peers have to confirm their disconnects when the host closes. */
const CLOSE_GRACE_MS = 1_000
/** Room for many peers' windows at once. The system may grant less. */
const SOCKET_BUFFER_BYTES = 4 * 1024 * 1024

const EventType = { connect: 1, disconnect: 2, receive: 3 } as const
const PeerState = { free: 0, halfOpen: 2 } as const

export interface EnetHostOptions extends LinkLimits {
  /** An IPv4 address. */
  readonly bind: Address
  /** Peers at once, with those that are coming or leaving. */
  readonly slots: number
  /** Without it, nobody can connect. */
  readonly accept?: (link: EnetLink, connectData: number) => void
  readonly onError: (problem: string) => void
}

function bind({ host, port }: Address): Promise<Socket> {
  // Every address here is an IP already, and Node's own look-up would delay each send by a turn.
  const socket = createSocket({ type: 'udp4', lookup: (address, _, done) => done(null, address, 4) })
  return new Promise((resolve, reject) => {
    socket.once('error', (error) => socket.close(() => reject(error)))
    socket.bind(port, host, () => resolve(socket.removeAllListeners('error')))
  })
}

/** An ENet host with range-coder compression, on a UDP socket. */
export class EnetHost implements LinkOwner {
  readonly library = Libenet.load()
  readonly address: Address
  private readonly host: Pointer
  private readonly links = new Map<Pointer, EnetLink>()
  /** Where the last datagram for a slot with no link came from. */
  private sender: Address = { host: '', port: 0 }
  private nextToEvict = 0
  private readonly ticker = setInterval(() => this.guarded(() => this.service()), TICK_MS)
  private closing: Promise<void> | null = null
  private onEmpty: (() => void) | null = null

  private constructor(
    private readonly socket: Socket,
    readonly options: EnetHostOptions,
  ) {
    this.host = this.library.createHost(options.slots, MAX_CHANNELS)
    const { address: host, port } = socket.address()
    this.address = { host, port }
    socket.on('error', (error) => options.onError(error.message))
    socket.on('message', (datagram, { address: host, port }) =>
      this.guarded(() => this.receive(datagram, { host, port })),
    )
    try {
      socket.setRecvBufferSize(SOCKET_BUFFER_BYTES)
    } catch {
      // Some systems refuse instead of granting less.
    }
  }

  static async open(options: EnetHostOptions): Promise<EnetHost> {
    Libenet.load()
    return new EnetHost(await bind(options.bind), options)
  }

  connect(to: Address, channels: number, connectData: number, timeoutMs: number): EnetLink {
    if (this.closing) throw new Error('The ENet host is closed')
    const ip = Buffer.from(to.host.split('.').map(Number)).readUInt32LE()
    const peer = this.native()._jsapi_enet_host_connect(this.host, ip, to.port, channels, connectData)
    if (peer === 0) throw new Error(`All ${this.options.slots} ENet slots are in use`)
    const link = new EnetLink(this, peer, to, timeoutMs)
    this.links.set(peer, link)
    this.flush()
    return link
  }

  /** Disconnects the peers that are left, and frees the socket. */
  close(): Promise<void> {
    return (this.closing ??= this.shutDown())
  }

  native(): Native {
    return this.library.sendingTo(this.transmit)
  }

  flush(): void {
    this.native()._enet_host_flush(this.host)
  }

  forget({ peer }: EnetLink): void {
    this.links.delete(peer)
    if (this.links.size === 0) this.onEmpty?.()
  }

  private readonly transmit = (datagram: Buffer, { host, port }: Address): void =>
    this.socket.send(datagram, port, host)

  private guarded(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.options.onError(messageOf(error))
    }
  }

  private peerAt(slot: number): Pointer {
    return this.library.word(this.host + HostAt.peers) + slot * PeerAt.size
  }

  private stateOf(slot: number): number {
    return this.library.word(this.peerAt(slot) + PeerAt.state)
  }

  private receive(datagram: Buffer, from: Address): void {
    const header = readHeader(datagram)
    if (!header || from.port === 0 || !this.isExpected(header, from)) return
    const body = datagram.subarray(header.size)
    const limit = MAX_DATAGRAM_BYTES - header.size
    let commands = splitCommands(header.compressed ? this.library.decompress(this.host, body, limit) : body)
    const feed = (chosen: readonly Buffer[]): void => {
      if (chosen.length === 0) return
      this.library.offer(rebuild(datagram, header, chosen), (this.sender = from))
      this.service()
    }
    if (header.slot === NO_SLOT) {
      if (commands.length === 0 || kindOf(commands[0]) !== Kind.connect) return
      this.makeRoom()
      return feed(commands.slice(0, 1))
    }
    const peer = this.peerAt(header.slot)
    if (!this.links.has(peer)) {
      // The acknowledgement that completes a connection may bring packets along, which its link must screen.
      feed(commands.filter((command) => !carriesData(command)))
      commands = commands.filter(carriesData)
    }
    const link = this.links.get(peer)
    if (!link) return
    feed(link.screen(commands))
    link.pump()
  }

  /** The library checks the sender too, but only after a link would have been blamed for the datagram. */
  private isExpected({ slot, session }: Header, from: Address): boolean {
    if (slot === NO_SLOT) return this.options.accept !== undefined && !this.closing
    if (slot >= this.options.slots || this.stateOf(slot) === PeerState.free) return false
    const peer = this.peerAt(slot)
    const address = this.links.get(peer)?.address ?? from
    const hasSession = this.library.halfWord(peer + PeerAt.outgoingId) !== NO_SLOT
    const isCurrent = !hasSession || session === this.library.halfWord(peer + PeerAt.sessions) >> 8
    return isCurrent && address.host === from.host && address.port === from.port
  }

  /** A request that is never followed up would hold its slot for 30 seconds, so such slots are taken back in turn. */
  private makeRoom(): void {
    const { slots } = this.options
    for (let slot = 0; slot < slots; slot++) if (this.stateOf(slot) === PeerState.free) return
    for (let tried = 0; tried < slots; tried++) {
      const slot = this.nextToEvict
      this.nextToEvict = (slot + 1) % slots
      if (this.stateOf(slot) === PeerState.halfOpen) return this.native()._enet_peer_reset(this.peerAt(slot))
    }
  }

  private service(): void {
    // Each event by itself, since the library must be left with nothing unread.
    while (this.native()._enet_host_service(this.host, this.library.event, 0) > 0) this.guarded(() => this.dispatch())
  }

  private dispatch(): void {
    const { library } = this
    const field = (offset: number): number => library.word(library.event + offset)
    const [type, peer] = [field(EventAt.type), field(EventAt.peer)]
    const link = this.links.get(peer)
    if (type === EventType.receive) {
      const { bytes, flags } = library.takePacket(field(EventAt.packet))
      link?.onPacket(bytes, field(EventAt.channel) & 0xff, flags)
    } else if (type === EventType.disconnect) link?.onDisconnect(field(EventAt.data))
    else if (link) link.onConnect()
    else if (type === EventType.connect) {
      const accepted = new EnetLink(this, peer, this.sender)
      this.links.set(peer, accepted)
      this.options.accept?.(accepted, field(EventAt.data))
    }
  }

  private async shutDown(): Promise<void> {
    for (const link of [...this.links.values()]) link.close(0)
    // Always a wait, since the caller may be inside one of our events.
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.links.size > 0 ? CLOSE_GRACE_MS : 0)
      this.onEmpty = () => resolve(clearTimeout(timer))
    })
    for (const link of [...this.links.values()]) link.abandon()
    clearInterval(this.ticker)
    this.socket.removeAllListeners('message')
    this.library.destroyHost(this.host)
    await new Promise<void>((resolve) => this.socket.close(resolve))
  }
}
