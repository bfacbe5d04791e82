import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { WebSocket, type ClientOptions } from 'ws'
import { serveOnLoopback, minecraftDriver } from '@viahost/testing'
import { startWebSocketProxy, type WebSocketProxyOptions } from './index'

jest.setTimeout(60_000)
const cleanups: (() => unknown)[] = []
export const cleanUp = (cleanup: () => unknown) => cleanups.push(cleanup)
export const warnings: string[] = []
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  warnings.length = 0
})

const warn = (line: string) => void warnings.push(line)
export const createLogger = () => ({ debug() {}, info() {}, warn, error: warn })

export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 2000) throw new Error(`Never true: ${condition} ${warnings}`)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'viahost-websocket-'))
  cleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

export function certificate() {
  const folder = scratchFolder()
  const [certFile, keyFile] = ['cert.pem', 'key.pem'].map((name) => path.join(folder, name))
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=test'.split(' ')
  const files = ['-addext', 'subjectAltName=IP:127.0.0.1', '-out', certFile, '-keyout', keyFile]
  execFileSync('openssl', [...request, ...files], { stdio: 'ignore' })
  return { certFile, keyFile }
}

export function watch() {
  const seen = { joined: false, closed: false, messages: [] as Buffer[] }
  const events = {
    joined: () => (seen.joined = true),
    closed: () => (seen.closed = true),
    message: (payload: Buffer) => seen.messages.push(payload),
    kicked() {},
    failed: warn,
  }
  return { seen, events }
}

/** A server of 1.21.4. */
export async function gameServer() {
  const peers: ReturnType<typeof minecraftDriver.server>[] = []
  const server = await serveOnLoopback((socket) => {
    peers.push(minecraftDriver.server(socket, watch().events, { compress: false }))
    cleanUp(() => socket.destroy())
  })
  cleanUp(server.close)
  return { peers, target: `${server.host}:${server.port}` }
}

export async function proxyWith(options: Partial<Omit<WebSocketProxyOptions, 'server'>> = {}) {
  const { peers, target } = await gameServer()
  const timeouts = { connect: 30_000, handshake: 30_000, ...options.timeouts }
  const proxy = await startWebSocketProxy({ listen: '127.0.0.1:0', target, createLogger, ...options, timeouts })
  cleanUp(() => proxy.close())
  return { ...proxy, peers }
}

export async function open(url: string, options: ClientOptions = {}, protocols: string[] = []) {
  const socket = new WebSocket(url, protocols, options)
  cleanUp(() => socket.on('error', () => {}).terminate())
  await once(socket, 'open')
  return socket
}

/** The handshake of 1.21.6 for the host "a", and a status request. */
export const STATUS_REQUEST = Buffer.of(8, 0, 0x83, 6, 1, 97, 0, 1, 1, 1, 0)

export async function statusOver(socket: WebSocket, messages: Buffer[] = [STATUS_REQUEST]) {
  for (const message of messages) socket.send(message)
  const [data, isBinary] = await once(socket, 'message')
  expect(isBinary).toBe(true)
  return JSON.parse(data.subarray(data.indexOf('{"')).toString()).version
}

/** The server of `gameServer`, as that client must see it. */
export const TRANSLATED = { name: '1.21.4', protocol: 771 }
