import { randomUUID } from 'node:crypto'
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import type { ViaManager } from '@viahost/core'
import { CodecInjector, listenOn, originOf, Relay, RelayGroup, Target } from '@viahost/minecraft'
import type { Address, Backend, ProtocolVersion } from '@viahost/minecraft'
import type { Settings } from './options'
import { OwnServer } from './own-server'
import { WebSocketStream } from './websocket-stream'
import { PROXY_ID_HEADER, WebSocketTarget } from './websocket-target'

/** What websockify's clients ask for. */
const SUBPROTOCOL = 'binary'

type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void

function refuseUpgrade(socket: Duplex, status: number, reason: string): void {
  const headers = ['Connection: close', 'Content-Type: text/plain', `Content-Length: ${Buffer.byteLength(reason)}`]
  socket.on('error', () => {})
  socket.end([`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, '', reason].join('\r\n'), () =>
    socket.destroy(),
  )
}

/** Takes upgrades from the last stage of the host's boot until the host is destroyed. */
export class Listener extends CodecInjector {
  /** Null on another's server. */
  address: Address | null = null
  readonly relays = new RelayGroup()
  private readonly own: OwnServer | null = null
  private readonly server: Server
  private readonly upgrader: WebSocketServer
  private readonly proxyId = randomUUID()
  private readonly closing = new AbortController()
  private onUpgrade: UpgradeListener | null = null

  constructor(private readonly settings: Settings) {
    super()
    this.server = settings.server ?? (this.own = new OwnServer(settings)).server
    this.upgrader = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: settings.maxMessageBytes,
      // The game compresses its own packets.
      perMessageDeflate: false,
      handleProtocols: (offered) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
    })
  }

  override async inject(manager: ViaManager): Promise<void> {
    if (this.own) {
      this.address = await listenOn(this.server, this.settings.listen)
      this.server.on('error', (error) => manager.getLogger().error(`Could not accept a connection: ${error.message}`))
    }
    const backend = this.createBackend(manager)
    this.onUpgrade = (request, socket, head) => {
      if (this.admits(manager, request, socket)) this.upgrade(manager, backend, request, socket, head)
    }
    this.server.on('upgrade', this.onUpgrade)
    if (backend instanceof Target) await backend.refuseLoop()
  }

  override async uninject(): Promise<void> {
    if (this.onUpgrade) this.server.off('upgrade', this.onUpgrade)
    const released = this.relays.close()
    this.closing.abort()
    await (this.own?.close(released) ?? released)
  }

  /** Made once from the operator's settings: nothing in a visitor's request has a say. */
  private createBackend(manager: ViaManager): Backend {
    const { target, targetVersion: version, timeouts, resolver, pingIntervalMs, pingTimeoutMs } = this.settings
    const onVersionFound = (found: ProtocolVersion): void =>
      manager.getProtocolManager().setServerProtocolVersion(found)
    if (version) onVersionFound(version)
    const common = { version, connectTimeoutMs: timeouts.connect, signal: this.closing.signal, onVersionFound }
    if (!(target instanceof URL)) return new Target({ ...common, ...target, resolver, bound: this.address })
    const onProblem = (problem: string): void =>
      manager.getLogger().warn(`Closing a WebSocket to the target: ${problem}`)
    return new WebSocketTarget({
      ...common,
      url: target,
      proxyId: this.proxyId,
      pingIntervalMs,
      pingTimeoutMs,
      onProblem,
    })
  }

  private admits(manager: ViaManager, { url = '', headers, socket: raw }: IncomingMessage, socket: Duplex): boolean {
    const { path, allowedOrigins } = this.settings
    if (path !== null && url.split('?', 1)[0] !== path) {
      // On a shared server it may be for another listener.
      if (this.server.listenerCount('upgrade') === 1) refuseUpgrade(socket, 404, 'Nothing is served on this path.')
    } else if (headers[PROXY_ID_HEADER] === this.proxyId) {
      manager.getLogger().error('The target leads back to the proxy itself')
      refuseUpgrade(socket, 508, 'The target is the proxy itself.')
    } else if (allowedOrigins && !allowedOrigins.has(headers.origin ?? '')) {
      const origin =
        headers.origin === undefined ? 'names no origin' : `has the origin ${JSON.stringify(headers.origin)}`
      manager.getLogger().warn(`Refused a WebSocket from ${originOf(raw)}: it ${origin}`)
      refuseUpgrade(socket, 403, 'This origin is not allowed.')
    } else return true
    return false
  }

  private upgrade(manager: ViaManager, backend: Backend, request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { compressionThreshold, timeouts } = this.settings
    const origin = originOf(request.socket)
    const onProblem = (problem: string): void =>
      manager.getLogger().warn(`Closing a WebSocket from ${origin}: ${problem}`)
    this.upgrader.handleUpgrade(request, socket, head, (webSocket) => {
      const stream = new WebSocketStream(webSocket, this.settings, onProblem)
      this.relays.add(new Relay(manager, stream, { backendFor: () => backend, compressionThreshold, timeouts, origin }))
    })
  }
}
