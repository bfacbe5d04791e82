import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'

export const LOOPBACK = '127.0.0.1'

export interface Listener {
  readonly port: number
  /** Also drops the open connections. */
  close(): Promise<void>
}

/** A reset is how test peers often hang up; `close` follows it. */
const tolerant = (socket: Socket): Socket => socket.setNoDelay().on('error', () => {})

export const connectToLoopback = (port: number): Socket => tolerant(connect(port, LOOPBACK))

export async function listenOnLoopback(onConnection: (socket: Socket) => void): Promise<Listener> {
  const sockets = new Set<Socket>()
  const server = createServer((socket) => {
    sockets.add(tolerant(socket).on('close', () => sockets.delete(socket)))
    onConnection(socket)
  })
  await once(server.listen(0, LOOPBACK), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}
