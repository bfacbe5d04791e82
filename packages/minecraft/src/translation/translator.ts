import { StepChain, VersionProvider } from '@viahost/core'
import type { Direction, PacketSink, PacketType, Translator, UserConnection, Version } from '@viahost/core'
import { decodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import { ProtocolVersion } from '../versions'
import { ANY_VERSION, Intent, readHandshake } from './handshake'
import { kickPacket } from './kick'
import { Routes } from './routes'
import { Session } from './session'

export type RouteFinder = (client: ProtocolVersion, server: ProtocolVersion) => Routes | null

/** With more than this held back by a step, the transport is asked to stop reading. */
export const BACKLOG_BYTES = 1024 * 1024

/** Opens a session from the handshake, and feeds it one packet at a time. */
export class MinecraftTranslator implements Translator {
  private session: Session | null = null
  private loggingIn = false
  private backlogged = false
  /** What a peer in the same process sent while we were still writing to it. */
  private readonly waiting: (() => void)[] = []
  private busy = false
  private readonly sideChains = new Map<string, StepChain>()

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
      for (let next = this.waiting.shift(); next; next = this.waiting.shift()) next()
    } finally {
      this.busy = false
    }
    this.reportBacklog()
  }

  sendAs(version: Version, direction: Direction, type: PacketType, body: Buffer): void {
    const { session } = this
    if (!session) throw new Error(`Cannot send ${type.name} before the handshake`)
    const key = type.state === 'play' ? type.name : `${type.state}.${type.name}`
    const packet = version instanceof ProtocolVersion ? version.data.packetByKey(direction, key) : undefined
    if (!packet) throw new Error(`${version.name} has no ${direction} packet ${key}`)
    const sender = session.senderOf(direction)
    const fields = decodePacket(packet, new Reader(body), sender.speaking(version as ProtocolVersion))

    // From a version on the connection's own path, its steps take the packet, along with what they remember.
    const { steps } = session.routes.path
    const inOrder = direction === 'clientbound' ? steps : steps.toReversed()
    const entry = inOrder.findIndex(
      (step) =>
        !step.isBaseProtocol() && version === (direction === 'clientbound' ? step.serverVersion : step.clientVersion),
    )
    if (entry >= 0) session.chain.run(direction, key, fields, entry)
    else this.sideChain(session, version as ProtocolVersion, direction).run(direction, key, fields)
  }

  kick(reason: string): void {
    const client = this.session?.client
    const state = client?.states.clientbound ?? (this.loggingIn ? 'login' : 'handshaking')
    const packet = kickPacket(client?.version ?? ANY_VERSION, state, reason)
    if (packet) this.sink.clientbound(packet)
  }

  close(): void {
    this.waiting.length = 0
    this.session?.chain.close()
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

  /** The steps from a version that is not on the connection's path to one of its ends. */
  private sideChain(session: Session, version: ProtocolVersion, direction: Direction): StepChain {
    const known = this.sideChains.get(`${version.name} ${direction}`)
    if (known) return known
    const [client, server] =
      direction === 'clientbound'
        ? [session.client, session.server.speaking(version)]
        : [session.client.speaking(version), session.server]
    const routes = this.findRoutes(client.version, server.version)
    if (!routes) throw new Error(`No steps lead from ${version.name} to ${session.receiverOf(direction).version.name}`)
    const chain = new StepChain(new Routes(client.version, server.version, routes.protocolPath, null).path, {
      connection: this.connection,
      client,
      server,
      // A reply would go to a peer that does not exist.
      deliver: (toward, key, fields) => toward === direction && session.deliver(toward, key, fields),
    })
    this.sideChains.set(`${version.name} ${direction}`, chain)
    return chain
  }

  private reportBacklog(): void {
    const { connection, session } = this
    const inbound = connection.clientSide ? 'clientbound' : 'serverbound'
    const backlogged = (session?.chain.heldBytes(inbound) ?? 0) > BACKLOG_BYTES
    if (backlogged !== this.backlogged) connection.channel.setBacklogged?.((this.backlogged = backlogged))
  }
}
