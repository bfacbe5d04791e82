import { createServer, type RequestListener, type Server } from 'node:http'
import { createServer as createSecureServer } from 'node:https'
import type { Socket } from 'node:net'
import type { DoorSettings } from './options'

/** How often Node looks for requests that are overdue. */
const MAX_OVERDUE_CHECK_MS = 1_000

const answerPlainRequest: RequestListener = (_, response) => {
  response.writeHead(426, { Upgrade: 'websocket', Connection: 'close', 'Content-Type': 'text/plain' })
  response.end('This is a WebSocket endpoint for game clients.\n')
}

/** The HTTP server of a proxy that was given none. */
export class OwnServer {
  readonly server: Server
  private readonly sockets = new Set<Socket>()

  constructor({ tls, timeouts }: DoorSettings) {
    const limit = Math.ceil(timeouts.handshake)
    const options = {
      headersTimeout: limit,
      requestTimeout: limit,
      connectionsCheckingInterval: Math.min(limit, MAX_OVERDUE_CHECK_MS),
    }
    this.server = tls
      ? createSecureServer({ ...options, ...tls, handshakeTimeout: limit }, answerPlainRequest)
      : createServer(options, answerPlainRequest)
    // For a socket that never sends a byte. An upgrade lifts it.
    this.server.timeout = limit
    this.server.on('connection', (socket: Socket) => {
      this.sockets.add(socket)
      socket.once('close', () => this.sockets.delete(socket))
    })
  }

  /** Stops listening now, and cuts off those who never became players once the players are gone. */
  async close(playersGone: Promise<void>): Promise<void> {
    const stopped = new Promise((resolve) => this.server.close(resolve))
    await playersGone
    for (const socket of this.sockets) socket.destroy()
    await stopped
  }
}
