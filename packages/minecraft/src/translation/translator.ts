import { VersionProvider } from '@viahost/core'
import type { Direction, PacketSink, PacketType, SendOptions, Translator, UserConnection, Version } from '@viahost/core'
import { checkCustomPayload } from '../packets/custom-payload'
import { keyOf, requirePacket } from '../packets/names'
import { ProtocolVersion } from '../versions'
import { ANY_VERSION, Intent, readHandshake } from './handshake'
import { kickPacket } from './kick'
import type { RouteFinder } from './routes'
import { Sender } from './sender'
import { Session } from './session'

/** With more than this held back by a step, the transport is asked to stop reading. */
export const BACKLOG_BYTES = 1024 * 1024

/** Opens a session from the handshake, and feeds it one packet at a time. */
export class MinecraftTranslator implements Translator {
  private session: Session | null = null
  private sender: Sender | null = null
  private loggingIn = false
  private backlogged = false
  /** What a peer in the same process sent while we were still writing to it. */
  private readonly waiting: (() => void)[] = []
  private busy = false

  constructor(
    private readonly connection: UserConnection,
    private readonly sink: PacketSink,
    private readonly findRoutes: RouteFinder,
  ) {}

  translate(direction: Direction, packet: Buffer): void {
    if (this.busy) return void this.waiting.push(() => this.take(direction, packet))
    this.busy = true
    try {
      this.take(direction, packet)
      this.catchUp()
    } finally {
      this.busy = false
    }
  }

  sendAs(
    version: Version,
    direction: Direction,
    type: PacketType,
    content: Buffer | object,
    options?: SendOptions,
  ): void {
    const { session, connection } = this
    if (!session) throw new Error(`Cannot send ${type.name} before the handshake`)
    if (!(version instanceof ProtocolVersion)) throw new TypeError(`${version.name} is not a Minecraft version`)
    const sender = (this.sender ??= new Sender(session, connection, this.findRoutes))
    const outgoing = sender.prepare(requirePacket(version, direction, keyOf(type.state, type.name)), content, options)
    // From within a listener it follows the packet being handled, so that no step is entered twice.
    if (this.busy || !sender.isDue(outgoing.packet)) return sender.outbox.add(outgoing)
    this.busy = true
    try {
      this.orFail(() => sender.flush())
      sender.send(outgoing)
    } finally {
      this.orFail(() => this.catchUp())
      this.busy = false
    }
  }

  sendCustomPayload(direction: Direction, channel: string, data: Buffer): void {
    const version = this.session?.receiverOf(direction).version
    if (!version) throw new Error('Cannot send a custom payload before the handshake')
    checkCustomPayload(version, direction, channel, data)
    this.sendAs(version, direction, requirePacket(version, direction, 'custom_payload'), { channel, data })
  }

  kick(reason: string): void {
    const client = this.session?.client
    const state = client?.states.clientbound ?? (this.loggingIn ? 'login' : 'handshaking')
    const packet = kickPacket(client?.version ?? ANY_VERSION, state, reason)
    if (packet) this.sink.clientbound(packet)
  }

  close(): void {
    this.waiting.length = 0
    this.sender?.outbox.clear()
    this.session?.chain.close()
  }

  /** Does what the packet just handled has set off. */
  private catchUp(): void {
    for (;;) {
      if (this.session?.inWorld) this.connection.markJoined()
      this.sender?.flush()
      const next = this.waiting.shift()
      if (!next) return this.reportBacklog()
      next()
    }
  }

  /** For work that is not the caller's, whose errors are therefore not for the caller. */
  private orFail(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.connection.fail(error)
    }
  }

  private take(direction: Direction, packet: Buffer): void {
    if (!this.session && direction === 'clientbound') throw new Error('The server spoke before the handshake')
    this.session ??= this.open(packet)
    this.session?.translate(direction, packet)
  }

  private open(packet: Buffer): Session | null {
    const { connection } = this
    const { protocolVersion, nextState } = readHandshake(packet)
    this.loggingIn = nextState !== Intent.status
    const client = ProtocolVersion.find(protocolVersion)
    connection.clientVersion = client
    const server = connection.manager.getProviders().require(VersionProvider).getClosestServerProtocol(connection)
    if (!(server instanceof ProtocolVersion))
      throw new Error(`The server's version, ${String(server)}, is not a Minecraft version`)
    connection.serverVersion = server

    // A client that cannot join may still see the server in its list, marked as incompatible.
    const routes =
      (client && this.findRoutes(client, server)) ?? (this.loggingIn ? null : this.findRoutes(server, server))
    if (routes) return new Session(routes, connection, this.sink)
    const joinable = ProtocolVersion.getProtocols().filter((each) => this.findRoutes(each, server))
    const [oldest, newest] = [joinable[0].name, joinable.at(-1)?.releases.at(-1)]
    connection.disconnect(
      `Unsupported version: ${client ? `Minecraft ${client.name}` : `protocol ${protocolVersion}`} cannot join this ` +
        `${server.name} server. Use ${oldest === newest ? oldest : `a version from ${oldest} to ${newest}`}.`,
    )
    return null
  }

  private reportBacklog(): void {
    const { connection, session } = this
    const inbound = connection.clientSide ? 'clientbound' : 'serverbound'
    const backlogged = (session?.chain.heldBytes(inbound) ?? 0) > BACKLOG_BYTES
    if (backlogged !== this.backlogged) connection.channel.setBacklogged?.((this.backlogged = backlogged))
  }
}
