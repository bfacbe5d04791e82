import type { Duplex } from 'node:stream'
import type { Channel, Handler, HandlerContext, Pipeline, UserConnection, ViaManager } from '@viahost/core'
import { ANY_VERSION, Intent, readHandshake } from '../translation/handshake'
import { ProtocolVersion } from '../versions'
import { EncryptionHandler } from '../wire/encryption'
import { FrameHandler } from '../wire/framing'
import { addViaHandlers } from '../wire/via-handlers'
import { BACKEND_VERSION } from './backend'
import { ClientboundTracker } from './clientbound-tracker'
import { Endpoint } from './endpoint'
import { followCompression } from './follow-compression'
import { LegacyPingHandler } from './legacy-ping'
import { DEFAULT_TIMEOUTS, HELD_KICK_WAIT_MS, MAX_FORWARDED_HANDSHAKE_FRAME_BYTES } from './limits'
import { MAX_STATUS_FRAME_BYTES } from './limits'
import { Player } from './player'

const NEGOTIATION = 'negotiation'
const AWAITING_SECRET = 'awaiting-secret'
/** The same in every version. */
const ENCRYPTION_RESPONSE_ID = 1
const NO_SECRET = 'The login went on without its shared secret: the server refused it, or setEncryption was not called'
/** The software around us has its own keep-alives, and its own idea of how long a login may take. */
const TIMEOUTS = { ...DEFAULT_TIMEOUTS, read: Infinity }

export interface SpliceOptions {
  /** The stream to the peer on the network. */
  readonly remote: Duplex
  /** The stream to the software in this process. */
  readonly local: Duplex
  /** True if that software is the client. */
  readonly clientSide: boolean
  readonly serverVersion: ProtocolVersion
}

/**
 * Translates between a program in this process and its peer. Unlike a relay, it leaves the handshake's address,
 * the time-outs and the authentication to that program. The Via handlers and the cipher are on the remote leg.
 */
export class Splice implements Channel {
  readonly pipeline: Pipeline
  readonly connection: UserConnection
  /** Settles once both streams are released. */
  readonly closed: Promise<void>

  private readonly client: Endpoint
  private readonly server: Endpoint
  private readonly remote: Endpoint
  private readonly legacyPing = new LegacyPingHandler(() => this.passLegacyPing())
  private readonly closeListeners: (() => void)[] = []
  /** Both null for a server list ping. */
  private player: Player | null = null
  private tracker: ClientboundTracker | null = null
  private encryption: 'off' | 'requested' | 'answered' | 'on' = 'off'
  private cipher: EncryptionHandler | null = null
  private heldKickTimer: NodeJS.Timeout | undefined
  private ended = false

  constructor(
    manager: ViaManager,
    private readonly options: SpliceOptions,
  ) {
    const { clientSide, local, remote } = options
    this.client = this.createEndpoint('client', () => void (this.legacyPing.engaged || this.close()))
    this.server = this.createEndpoint('server', () => this.serverGone())
    this.closed = this.client.closed.then(() => this.server.closed)
    this.remote = clientSide ? this.server : this.client
    this.pipeline = this.remote.pipeline
    this.connection = manager.createUserConnection(this, clientSide)
    this.connection.put(BACKEND_VERSION, options.serverVersion)

    this.client.frames.maxInboundBytes = MAX_FORWARDED_HANDSHAKE_FRAME_BYTES
    this.client.pipeline.addFirst(LegacyPingHandler.NAME, this.legacyPing).addLast(NEGOTIATION, this.clientHandler())
    this.server.pipeline.addLast(NEGOTIATION, this.serverHandler())
    addViaHandlers(this.connection)
    this.client.attach(clientSide ? local : remote)
    this.server.attach(clientSide ? remote : local)
  }

  /** Encrypts the remote leg from just after the client's encryption response, which may still be on its way. */
  setEncryption(secret: Buffer): void {
    if (this.cipher) throw new Error('Encryption is already set')
    if (this.encryption === 'off') throw new Error('The server has not asked for encryption')
    this.cipher = new EncryptionHandler(secret)
    if (this.encryption !== 'answered') return
    this.server.pipeline.remove(AWAITING_SECRET)
    this.encrypt(this.cipher)
  }

  /** Hangs up on both peers, after a kick if there is a reason. */
  close(reason?: string): void {
    if (reason !== undefined) this.connection.disconnect(reason)
    if (this.ended) return
    this.ended = true
    clearTimeout(this.heldKickTimer)
    this.legacyPing.cancel()
    this.client.close()
    this.server.close()
    for (const listener of this.closeListeners.splice(0)) listener()
  }

  /** Releases both streams now, with whatever is unsent. */
  destroy(): void {
    this.close()
    this.client.destroy()
    this.server.destroy()
  }

  onClose(listener: () => void): void {
    this.closeListeners.push(listener)
  }

  setBacklogged(backlogged: boolean): void {
    this.remote.setPaused('backlog', backlogged)
  }

  private createEndpoint(peer: 'client' | 'server', gone: () => void): Endpoint {
    const other = (): Endpoint => (peer === 'client' ? this.server : this.client)
    return new Endpoint(peer, TIMEOUTS, {
      packet: (packet) => other().pipeline.write(packet),
      gone,
      failed: (problem) => this.connection.fail(new Error(problem)),
      congested: (congested) => other().setPaused('congestion', congested),
    })
  }

  private clientHandler(): Handler {
    let greeted = false
    return {
      inbound: (packet, context) => {
        if (!greeted) this.greet(packet, context)
        greeted = true
        context.fireInbound(packet)
      },
      outbound: (packet, context) => {
        if (!this.player) return context.write(packet)
        this.player.send(packet)
        if (this.player.kicked) this.close()
      },
    }
  }

  private greet(packet: Buffer, context: HandlerContext): void {
    const { protocolVersion, nextState } = readHandshake(packet)
    if (nextState === Intent.status) return void (this.client.frames.maxInboundBytes = MAX_STATUS_FRAME_BYTES)
    const version = ProtocolVersion.find(protocolVersion) ?? ANY_VERSION
    const write = (bytes: Buffer): void => context.write(bytes)
    this.player = new Player(this.client, version, -1, () => {}, write)
    this.tracker = new ClientboundTracker(this.options.serverVersion)
  }

  private serverHandler(): Handler {
    return {
      inbound: (packet, context) => {
        const key = this.tracker?.follow(packet)
        if (key === 'login.encryption_begin' && this.encryption === 'off') this.encryption = 'requested'
        const threshold = followCompression(this.server, key, packet)
        if (threshold === null) context.fireInbound(packet)
        // A client in this process gains nothing from compression.
        else if (this.player && !this.options.clientSide) this.player.compressionThreshold = threshold
      },
      outbound: (packet, context) => {
        context.write(packet)
        if (this.encryption === 'requested' && packet[0] === ENCRYPTION_RESPONSE_ID) this.encryptionAnswered()
      },
    }
  }

  private encryptionAnswered(): void {
    if (this.cipher) return this.encrypt(this.cipher)
    this.encryption = 'answered'
    this.server.pipeline.addFirst(AWAITING_SECRET, { inbound: () => this.connection.fail(new Error(NO_SECRET)) })
  }

  private encrypt(cipher: EncryptionHandler): void {
    this.encryption = 'on'
    this.pipeline.addBefore(FrameHandler.NAME, EncryptionHandler.NAME, cipher)
  }

  /** Such a ping has no frames, and nothing to translate. */
  private passLegacyPing(): void {
    let unanswered: number | undefined
    this.server.pipeline.addFirst(LegacyPingHandler.NAME, {
      added: (context) => context.write(this.legacyPing.request),
      inbound: (answer) => {
        this.legacyPing.passAnswer(answer)
        // The header tells how many UTF-16 units follow.
        unanswered = (unanswered ?? 3 + 2 * (answer.length < 3 ? 0xffff : answer.readUInt16BE(1))) - answer.length
        if (unanswered <= 0) this.close()
      },
    })
  }

  private serverGone(): void {
    if (!this.tracker?.kicked) return this.close()
    // Its kick has not reached the client, so a step holds it until the client has caught up.
    this.heldKickTimer ??= setTimeout(() => this.close(), HELD_KICK_WAIT_MS)
  }
}
