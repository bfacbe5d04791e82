import { once } from 'node:events'
import * as net from 'node:net'
import { startProxy, type ProxyOptions, type TargetResolver } from './index'

export const protocol = require('minecraft-protocol')

jest.setTimeout(60_000)
const cleanups: (() => unknown)[] = []
export const cleanUp = (cleanup: () => unknown) => cleanups.push(cleanup)
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
})

export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 3000) throw new Error(`Never true: ${condition}`)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}

/** Keeps every test away from the machine's resolver. */
export const noNames: TargetResolver = {
  resolveSrv: (name) => Promise.reject(new Error(`no records for ${name}`)),
  lookup: (host) => Promise.reject(new Error(`no address for ${host}`)),
}

export async function proxyTo(target: number | string, options: Partial<ProxyOptions> = {}) {
  const warnings: string[] = []
  const warn = (line: string) => void warnings.push(line)
  const proxy = await startProxy({
    listen: '127.0.0.1:0',
    target: typeof target === 'number' ? `127.0.0.1:${target}` : target,
    resolver: noNames,
    createLogger: () => ({ debug() {}, info() {}, warn, error: warn }),
    ...options,
    // The peers compile their codecs in this process, which stops its clock for seconds.
    timeouts: { connect: 30_000, handshake: 30_000, ...options.timeouts },
  })
  cleanUp(() => proxy.close())
  return { ...proxy, warnings }
}

export async function rawServer(onSocket: (socket: net.Socket) => void, host = '127.0.0.1') {
  const server = net.createServer((socket) => {
    cleanUp(() => socket.destroy())
    onSocket(socket.on('error', () => {}))
  })
  cleanUp(() => server.close())
  await once(server.listen(0, host), 'listening')
  return { server, port: (server.address() as net.AddressInfo).port }
}

export async function rawClient(port: number) {
  const socket = net.connect(port, '127.0.0.1').on('error', () => {})
  cleanUp(() => socket.destroy())
  await once(socket, 'connect')
  return socket
}

/** A port that was ours a moment ago, and where nothing listens now. */
export async function deadPort() {
  const { server, port } = await rawServer(() => {})
  await once(server.close(), 'close')
  return port
}

export async function gameServer(version: string, options = {}) {
  const server = protocol.createServer({ host: '127.0.0.1', port: 0, version, 'online-mode': false, ...options })
  const handshakes: any[] = []
  const players: any[] = []
  server.on('connection', (client: any) => client.on('set_protocol', (packet: any) => handshakes.push(packet)))
  server.on('playerJoin', (client: any) => players.push(client))
  async function stop() {
    for (const client of Object.values<any>(server.clients)) client.socket.destroy()
    await new Promise((resolve) => server.socketServer.close(resolve))
  }
  cleanUp(stop)
  await once(server, 'listening')
  return { port: server.socketServer.address().port as number, handshakes, players, stop }
}

const openStream = (port: number, host: string) => (client: any) => {
  client.setSocket(net.connect(port, host))
  cleanUp(() => client.socket.destroy())
}

/** Resolves once the client is in play or has been turned away. */
export async function join(port: number, version: string, username = 'tester', host = '127.0.0.1') {
  const client = protocol.createClient({ host, port, version, username, connect: openStream(port, host) })
  const kicks: string[] = []
  for (const name of ['disconnect', 'kick_disconnect']) client.on(name, (kick: any) => kicks.push(JSON.stringify(kick)))
  await until(() => client.state === 'play' || kicks.length > 0)
  return Object.assign(client, { kicks })
}

export const ping = (port: number, version: string) =>
  protocol.ping({ host: '127.0.0.1', port, version, connect: openStream(port, '127.0.0.1') })
