import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'

const LOOPBACK = '127.0.0.1'

export interface LoopbackServer {
  readonly host: string
  readonly port: number
  /** Stops listening. Its connections stay, since it is for the platform to close them. */
  close(): void
}

/** Puts a setup's `serve` on a free TCP port, for platforms that reach their server by address. */
export async function serveOnLoopback(serve: (socket: Socket) => void): Promise<LoopbackServer> {
  const server = createServer({ noDelay: true }, serve)
  await once(server.listen(0, LOOPBACK), 'listening')
  return { host: LOOPBACK, port: (server.address() as AddressInfo).port, close: () => void server.close() }
}

export async function connectOnLoopback(port: number): Promise<Socket> {
  const socket = connect({ host: LOOPBACK, port, noDelay: true })
  await once(socket, 'connect')
  return socket
}
