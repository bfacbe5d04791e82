import { randomUUID } from 'node:crypto'
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http'
import type { Duplex } from 'node:stream'
import { WebSocketServer, type WebSocket } from 'ws'
import type { Logger } from '@viahost/core'
import { formatAddress, listenOn, originOf, type Address } from '@viahost/minecraft'
import type { DoorSettings } from './options'
import { OwnServer } from './own-server'
import { PROXY_ID_HEADER } from './websocket-target'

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

/** Turns the upgrades that the settings allow into WebSockets, whatever game they carry. */
export class Door {
  /** Null on another's server. */
  address: Address | null = null
  readonly proxyId = randomUUID()
  private readonly own: OwnServer | null = null
  private readonly server: Server
  private readonly upgrader: WebSocketServer
  private onUpgrade: UpgradeListener | null = null

  constructor(private readonly settings: DoorSettings) {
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

  /** Null on another's server. */
  get location(): (Address & { readonly url: string }) | null {
    const { address, settings } = this
    const scheme = settings.tls ? 'wss' : 'ws'
    return address && { ...address, url: `${scheme}://${formatAddress(address)}${settings.path ?? ''}` }
  }

  async listen(logger: Logger): Promise<void> {
    if (!this.own) return
    this.address = await listenOn(this.server, this.settings.listen)
    this.server.on('error', (error) => logger.error(`Could not accept a connection: ${error.message}`))
  }

  open(logger: Logger, onVisitor: (webSocket: WebSocket, request: IncomingMessage) => void): void {
    this.onUpgrade = (request, socket, head) => {
      if (this.admits(logger, request, socket)) this.upgrader.handleUpgrade(request, socket, head, onVisitor)
    }
    this.server.on('upgrade', this.onUpgrade)
  }

  /** Takes no more upgrades from now on. */
  async close(playersGone: Promise<void>): Promise<void> {
    if (this.onUpgrade) this.server.off('upgrade', this.onUpgrade)
    await (this.own?.close(playersGone) ?? playersGone)
  }

  private admits(logger: Logger, { url = '', headers, socket: raw }: IncomingMessage, socket: Duplex): boolean {
    const { path, allowedOrigins } = this.settings
    if (path !== null && url.split('?', 1)[0] !== path) {
      // On a shared server it may be for another listener.
      if (this.server.listenerCount('upgrade') === 1) refuseUpgrade(socket, 404, 'Nothing is served on this path.')
    } else if (headers[PROXY_ID_HEADER] === this.proxyId) {
      logger.error('The target leads back to the proxy itself')
      refuseUpgrade(socket, 508, 'The target is the proxy itself.')
    } else if (allowedOrigins && !allowedOrigins.has(headers.origin ?? '')) {
      const origin =
        headers.origin === undefined ? 'names no origin' : `has the origin ${JSON.stringify(headers.origin)}`
      logger.warn(`Refused a WebSocket from ${originOf(raw)}: it ${origin}`)
      refuseUpgrade(socket, 403, 'This origin is not allowed.')
    } else return true
    return false
  }
}
