import { messageOf, Step, StepChain, StepPath, VersionProvider } from '@viahost/core'
import type { Direction, PacketSink, PacketType, ProtocolPath, SendOptions, Side } from '@viahost/core'
import type { Translator, UserConnection, Version } from '@viahost/core'
import { RejectedMessage, SpadesCodecError } from '../codec/bytes'
import { ChatType } from '../codec/chat'
import { decodePacket, encodePacket, SpadesVersion, type PacketInfo } from '../versions'
import { End, trackerOf } from './end'
import { InterceptedPacket } from './packet-event'

export const WARNING_INTERVAL_MS = 10_000
/** The id under which a system message is the reason of a kick. */
const KICK_SENDER = 255
/** One line of the original client's chat. */
const MAX_KICK_CHARACTERS = 90

const SENDER: Record<Direction, Side> = { clientbound: 'server', serverbound: 'client' }
const RECEIVER: Record<Direction, Side> = { clientbound: 'client', serverbound: 'server' }

const NO_STEPS = new StepPath([])
const compiled = new WeakMap<ProtocolPath, StepPath>()

function stepsBetween({ manager }: UserConnection, client: Version, server: Version): StepPath {
  if (client === server) return NO_STEPS
  const path = manager.getProtocolManager().getProtocolPath(client, server)
  if (!path) throw new Error(`No steps lead from a ${client.name} client to a ${server.name} server`)
  let steps = compiled.get(path)
  if (!steps) {
    const protocols = path.map(({ protocol }) => protocol).reverse()
    compiled.set(path, (steps = new StepPath(protocols.filter((each): each is Step => each instanceof Step))))
  }
  return steps
}

function spadesVersion(version: Version | null, what: string): SpadesVersion {
  if (version instanceof SpadesVersion) return version as SpadesVersion
  throw new TypeError(`${what}, ${String(version)}, is not a version of Ace of Spades`)
}

function isRejection(error: unknown): boolean {
  return error instanceof RejectedMessage || (error as Error | null)?.cause instanceof RejectedMessage
}

/** The proposal has rules for its messages that hold between two ends of one revision as well. */
function isProposalChat({ name, version }: PacketInfo): boolean {
  return name === 'chat_message' && (version === SpadesVersion.chatR1 || version === SpadesVersion.chatR2)
}

/** The game has no handshake packet: the platform sets the connection's `clientVersion` from the connect data. */
export class SpadesTranslator implements Translator {
  readonly client: End
  readonly server: End
  private readonly path: StepPath
  private readonly chain: StepChain
  /** For a program's packets in a version that is neither end's. */
  private readonly sideChains = new Map<string, StepChain>()
  private firesEvents = true
  private lastWarning = -Infinity

  constructor(
    readonly connection: UserConnection,
    private readonly sink: PacketSink,
  ) {
    this.client = new End(spadesVersion(connection.clientVersion, "The client's version"))
    const server = connection.manager.getProviders().require(VersionProvider).getClosestServerProtocol(connection)
    this.server = new End(spadesVersion(server, "The server's version"))
    connection.serverVersion = server
    this.path = stepsBetween(connection, this.client.version, server)
    this.chain = this.createChain(this.path)
  }

  translate(direction: Direction, bytes: Buffer): void {
    if (bytes.length === 0) throw new SpadesCodecError(`The ${SENDER[direction]} sent an empty packet`)
    const packet = this[SENDER[direction]].version.packetById(direction, bytes[0])
    if (!packet) return this.passUnknown(direction, bytes)
    if (!this.chain.holds(direction, packet.name)) return this.admit(packet, bytes)
    this.chain.defer(direction, { key: packet.name, size: bytes.length, resume: () => this.admit(packet, bytes) })
  }

  sendAs(
    version: Version,
    direction: Direction,
    { name }: PacketType,
    content: Buffer | object,
    options?: SendOptions,
  ): void {
    const packet = spadesVersion(version, "The packet's version").requirePacket(direction, name)
    // Through bytes, so that bad fields are the caller's error and steps cannot change the caller's object.
    const bytes = Buffer.isBuffer(content)
      ? Buffer.concat([Buffer.of(packet.id), content])
      : encodePacket(packet, content)
    const fields = decodePacket(packet, bytes)
    const before = this.firesEvents
    this.firesEvents = options?.event !== false
    try {
      if (name === 'state_data') trackerOf(direction, name)?.(fields, this)
      this.chainFrom(version, direction).run(direction, name, fields)
    } finally {
      this.firesEvents = before
    }
  }

  /** ENet's disconnect carries only a number, so the words go before it, to a client that has the map. */
  kick(reason: string): void {
    const { version, playerId } = this.client
    if (playerId === null) return
    const text = Array.from(reason).slice(0, MAX_KICK_CHARACTERS).join('')
    const inAnyVersion = { playerId: KICK_SENDER, type: ChatType.system, text, parts: [{ text }] }
    this.sink.clientbound(encodePacket(version.requirePacket('clientbound', 'chat_message'), inAnyVersion))
  }

  close(): void {
    this.sideChains.clear()
  }

  /** Extensions and scripts bring packets of their own. One is dropped only if its id means something else there. */
  private passUnknown(direction: Direction, bytes: Buffer): void {
    if (!this[RECEIVER[direction]].version.packetById(direction, bytes[0])) this.sink[direction](bytes)
  }

  private admit(packet: PacketInfo, original: Buffer): void {
    const { direction, name, codec } = packet
    if (original.length <= codec.minSize) {
      const sizes = `${original.length} bytes, and needs ${codec.minSize + 1}`
      throw new SpadesCodecError(`${packet.version.name} ${direction} ${name} has ${sizes}`)
    }
    try {
      const bytes = this.intercept(SENDER[direction], packet, original)
      if (bytes) this.carry(packet, bytes)
    } catch (error) {
      if (!isRejection(error)) throw error
      this.warn(`Dropped a message of ${this.connection.toString()}: ${messageOf(error)}`)
    }
  }

  private carry(packet: PacketInfo, bytes: Buffer): void {
    const { direction, name } = packet
    const tracker = trackerOf(direction, name)
    const target = this[RECEIVER[direction]].version.packetByName(direction, name)
    const passes =
      target?.codec === packet.codec && this.path.hooksFor(direction, name).length === 0 && !isProposalChat(packet)
    if (passes && !tracker) return this.dispatch(target, bytes)

    const fields = decodePacket(packet, bytes)
    // First, since the receiver may be in this process and answer at once.
    tracker?.(fields, this)
    if (passes) this.dispatch(target, bytes)
    else this.chain.run(direction, name, fields)
  }

  private dispatch(packet: PacketInfo, encoded: Buffer): void {
    const { direction } = packet
    const { firesEvents } = this
    // What a peer in this process answers from within the sink is not the program's packet.
    this.firesEvents = true
    try {
      const bytes = firesEvents ? this.intercept(RECEIVER[direction], packet, encoded) : encoded
      if (bytes) this.sink[direction](bytes)
    } finally {
      this.firesEvents = firesEvents
    }
  }

  /** Returns the same Buffer unless listeners change it, and null if they cancel. */
  private intercept(side: Side, packet: PacketInfo, bytes: Buffer): Buffer | null {
    const listeners = this.connection.manager.getPacketEvents()
    if (!listeners.wants(side, packet)) return bytes
    // Listeners see only what can be read.
    decodePacket(packet, bytes)
    const event = new InterceptedPacket(this.connection, packet, bytes)
    listeners.fire(side, event, event.transact)
    return event.cancelled ? null : event.bytes
  }

  private chainFrom(version: Version, direction: Direction): StepChain {
    if (version === this[SENDER[direction]].version) return this.chain
    const key = `${direction} ${version.name}`
    let chain = this.sideChains.get(key)
    if (!chain) {
      const [client, server] =
        direction === 'clientbound' ? [this.client.version, version] : [version, this.server.version]
      this.sideChains.set(key, (chain = this.createChain(stepsBetween(this.connection, client, server), direction)))
    }
    return chain
  }

  /** With `only`, replies are dropped: the end that they would answer did not ask. */
  private createChain(path: StepPath, only?: Direction): StepChain {
    const deliver = (direction: Direction, name: string, fields: object): void => {
      if (only && direction !== only) return
      const packet = this[RECEIVER[direction]].version.requirePacket(direction, name)
      this.dispatch(packet, encodePacket(packet, fields))
    }
    return new StepChain(path, { connection: this.connection, client: this.client, server: this.server, deliver })
  }

  private warn(line: string): void {
    if (Date.now() - this.lastWarning < WARNING_INTERVAL_MS) return
    this.lastWarning = Date.now()
    this.connection.manager.getLogger().warn(line)
  }
}
