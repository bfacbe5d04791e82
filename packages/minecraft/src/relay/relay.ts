import type { Duplex } from 'node:stream'
import { messageOf, type ViaManager } from '@viahost/core'
import { ANY_VERSION, Intent, readHandshake, type Handshake } from '../translation/handshake'
import { ProtocolVersion } from '../versions'
import { connectTo, within, type Backend } from './backend'
import { Endpoint } from './endpoint'
import { addressedTo, splitHost } from './handshake-address'
import { LegacyPingHandler, type LegacyPingForm } from './legacy-ping'
import { DEFAULT_COMPRESSION_THRESHOLD, DEFAULT_TIMEOUTS, HELD_KICK_WAIT_MS } from './limits'
import { MAX_HANDSHAKE_FRAME_BYTES, type RelayTimeouts } from './limits'
import { Player } from './player'
import { ServerLeg } from './server-leg'
import { ServerListPing } from './server-list'
import { queryStatus } from './status-query'

const OFFLINE_LABEL = 'Offline'
const OFFLINE = 'The server behind this proxy is offline or cannot be reached.'
const LOST = 'The proxy lost its connection to the server.'
const ONLINE_MODE =
  'The server is in online mode (it asked for encryption), and this proxy can only join servers with online-mode=false.'

export interface RelayOptions {
  /** Picks the server for the address that the player typed, which a legacy ping does not tell. */
  backendFor(address: { readonly host: string; readonly port: number } | null): Backend
  /** For the client leg; negative for none. The server sets that of its own leg. */
  readonly compressionThreshold?: number
  readonly timeouts?: Partial<RelayTimeouts>
  /** Where the client comes from, for the log. */
  readonly origin?: string
}

/** Carries one client's stream to its backend through a host, whose provider must be `backendVersionProvider`. */
export class Relay {
  /** Settles once both streams are released. */
  readonly closed: Promise<void>

  private readonly timeouts: RelayTimeouts
  private readonly client: Endpoint
  private readonly legacyPing = new LegacyPingHandler((form) => this.run(this.answerLegacyPing(form)))
  private readonly ending = new AbortController()
  /** What the client came for, from its handshake on. */
  private visitor: Player | ServerListPing | null = null
  private backend: Backend | null = null
  private server: ServerLeg | null = null
  /** Set once a server list ping is answered without the backend. */
  private serverDismissed = false
  private deadline: NodeJS.Timeout | undefined

  constructor(
    private readonly manager: ViaManager,
    client: Duplex,
    private readonly options: RelayOptions,
  ) {
    this.timeouts = { ...DEFAULT_TIMEOUTS, ...options.timeouts }
    this.client = new Endpoint('client', this.timeouts, {
      packet: (packet) => this.fromClient(packet),
      // Scripts send a legacy ping and shut their half at once.
      gone: () => void (this.legacyPing.engaged || this.end()),
      failed: (problem) => this.fail(problem),
      congested: (congested) => this.server?.endpoint.setPaused('congestion', congested),
    })
    this.closed = this.client.closed.then(() => this.server?.endpoint.closed)
    this.client.frames.maxInboundBytes = MAX_HANDSHAKE_FRAME_BYTES
    this.client.pipeline.addFirst(LegacyPingHandler.NAME, this.legacyPing)
    this.setDeadline('handshake')
    this.client.attach(client)
  }

  /** Kicks the player, if there is one, and hangs up on both peers. */
  close(reason: string): void {
    if (!this.ended && this.visitor instanceof Player) this.visitor.kick(reason)
    this.end()
  }

  /** Releases both streams now, with whatever is unsent. */
  destroy(): void {
    this.end()
    this.client.destroy()
    this.server?.endpoint.destroy()
  }

  private get ended(): boolean {
    return this.ending.signal.aborted
  }

  private fromClient(packet: Buffer): void {
    if (!this.visitor) return this.greet(readHandshake(packet))
    if (this.visitor instanceof ServerListPing) this.visitor.receive(packet)
    this.server?.pipeline.write(packet)
  }

  private toClient(packet: Buffer): void {
    const { visitor } = this
    visitor?.send(packet)
    if (!(visitor instanceof Player && visitor.kicked)) return
    if (!visitor.loggedIn && this.server?.kicked) this.backend?.failed?.()
    this.end()
  }

  private greet(handshake: Handshake): void {
    const version = ProtocolVersion.find(handshake.protocolVersion) ?? ANY_VERSION
    const threshold = this.options.compressionThreshold ?? DEFAULT_COMPRESSION_THRESHOLD
    this.visitor =
      handshake.nextState === Intent.status
        ? new ServerListPing(this.client, () => this.end())
        : new Player(this.client, version, threshold, () => this.loggedIn())
    // What the client sends meanwhile stays in its stream, so we hold no more than the rest of this read.
    this.client.setPaused('connecting', true)
    this.setDeadline('login')
    this.run(this.join(handshake).finally(() => this.client.setPaused('connecting', false)))
  }

  private async join(handshake: Handshake): Promise<void> {
    const { host } = splitHost(handshake.serverHost)
    const backend = (this.backend = this.options.backendFor({ host, port: handshake.serverPort }))
    const version = await this.reach(() => backend.version())
    if (version === null || this.ended) return
    if (typeof version === 'number') {
      const reason = `The server speaks protocol ${version}, a version of Minecraft that this proxy does not know.`
      return this.backendFailed('Unknown version', reason)
    }

    // The translator sees the handshake first, so a version that cannot join is told so without the backend.
    const server = (this.server = this.createServerLeg(version))
    server.pipeline.write(addressedTo(handshake, host, handshake.serverPort))
    const link = await this.reach((signal) => connectTo(backend, signal))
    if (link) server.attach(link)
  }

  private createServerLeg(version: ProtocolVersion): ServerLeg {
    const server = new ServerLeg(this.manager, version, this.timeouts, {
      packet: (packet) => this.toClient(packet),
      gone: (cause) => this.serverGone(cause),
      failed: (problem) => this.backendFailed(OFFLINE_LABEL, problem),
      congested: (congested) => this.client.setPaused('congestion', congested),
      wantsEncryption: () => this.fail(ONLINE_MODE),
    })
    server.onClose(() => void (this.serverDismissed || this.end()))
    return server
  }

  /** Null if the backend cannot be reached, which the client is then told, or if the client has left. */
  private async reach<T>(attempt: (signal: AbortSignal) => Promise<T>): Promise<T | null> {
    try {
      return await within(this.timeouts.connect, this.ending.signal, attempt)
    } catch (error) {
      this.backendFailed(OFFLINE_LABEL, OFFLINE, messageOf(error))
      return null
    }
  }

  private loggedIn(): void {
    clearTimeout(this.deadline)
    const { clientVersion, serverVersion } = this.server?.connection ?? {}
    this.manager.getLogger().info(`${this.name} joins with ${clientVersion?.name} on ${serverVersion?.name}`)
  }

  private serverGone(cause: string): void {
    if (this.visitor instanceof ServerListPing) {
      return this.visitor.hasEntry ? this.end() : this.backendFailed(OFFLINE_LABEL, OFFLINE, cause)
    }
    if (!this.server?.kicked) return this.backendFailed(OFFLINE_LABEL, LOST, cause)
    // Its kick has not reached the client, so a step holds it until the client has caught up.
    clearTimeout(this.deadline)
    this.deadline = setTimeout(() => this.fail(LOST, cause), HELD_KICK_WAIT_MS)
  }

  private backendFailed(label: string, reason: string, detail?: string): void {
    if (this.ended) return
    this.backend?.failed?.()
    if (!(this.visitor instanceof ServerListPing) || this.visitor.hasEntry) return this.fail(reason, detail)
    // Every open server list asks again and again, which would flood the log.
    this.manager.getLogger().debug(`No status for ${this.name}: ${detail ?? reason}`)
    this.serverDismissed = true
    this.server?.close()
    this.visitor.showNotice(label, reason)
  }

  private async answerLegacyPing(form: LegacyPingForm): Promise<void> {
    this.setDeadline('login')
    const backend = this.options.backendFor(null)
    const status = await within(this.timeouts.connect, this.ending.signal, (signal) =>
      queryStatus(backend, signal),
    ).catch(() => ({ versionName: OFFLINE_LABEL, motd: OFFLINE, onlinePlayers: 0, maxPlayers: 0 }))
    this.legacyPing.answer(form, status)
    this.end()
  }

  private run(work: Promise<void>): void {
    work.catch((error: unknown) => this.fail(messageOf(error)))
  }

  private setDeadline(stage: 'handshake' | 'login'): void {
    clearTimeout(this.deadline)
    const limit = this.timeouts[stage]
    const what = stage === 'login' && !(this.visitor instanceof Player) ? 'server list ping' : stage
    this.deadline = setTimeout(() => this.fail(`Timed out: the ${what} took more than ${limit} ms`), limit)
  }

  /** `detail` may name the backend's address, so it goes to the log alone. */
  private fail(reason: string, detail?: string): void {
    if (this.ended) return
    this.manager.getLogger().warn(`Closing ${this.name}: ${reason}${detail ? ` (${detail})` : ''}`)
    this.close(reason)
  }

  private end(): void {
    if (this.ended) return
    this.ending.abort()
    clearTimeout(this.deadline)
    this.legacyPing.cancel()
    this.client.close()
    this.server?.close()
  }

  private get name(): string {
    const { origin } = this.options
    return `${this.server?.connection.toString() ?? 'a connection'}${origin ? ` from ${origin}` : ''}`
  }
}
