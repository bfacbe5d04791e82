import { once } from 'node:events'
import { ScriptedServer, serveOverTcp } from '@viahost/testkit'

export const protocol = require('minecraft-protocol')
export const host = '127.0.0.1'

jest.setTimeout(60_000)
const cleanups: (() => unknown)[] = []
export const cleanUp = (cleanup: () => unknown) => cleanups.push(cleanup)
export const warnings: string[] = []
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
  warnings.length = 0
})

const warn = (line: string) => void warnings.push(line)
/** The peers compile their codecs in this process, which stops its clock for seconds. */
export const quiet = { createLogger: () => ({ debug() {}, info() {}, warn, error: warn }), connectTimeoutMs: 60_000 }

export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 3000) throw new Error(`Never true: ${condition} ${warnings}`)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
}

export async function strictServer(version: string) {
  const listener = await serveOverTcp(() => new ScriptedServer(version, { compressionThreshold: 64 }))
  cleanUp(() => listener.close())
  return listener
}

export async function libraryServer(version: string, options = {}) {
  const server = protocol.createServer({ host, port: 0, version, 'online-mode': false, ...options })
  const players: any[] = []
  server.on('playerJoin', (player: any) => players.push(player))
  cleanUp(() => {
    for (const client of Object.values<any>(server.clients)) client.socket.destroy()
    server.socketServer.close()
  })
  await once(server, 'listening')
  return { server, players, port: server.socketServer.address().port as number }
}

export function libraryClient(options: object) {
  const client = protocol.createClient({ username: 'tester', ...options })
  cleanUp(() => client.socket?.destroy())
  return client
}

/** The library's server asks Mojang who has joined; this answers in its place, and notes the secrets. */
export function fakeSessionServer() {
  const yggdrasil = require(require.resolve('yggdrasil', { paths: [require.resolve('minecraft-protocol')] }))
  const secrets: Buffer[] = []
  const spy = jest.spyOn(yggdrasil, 'server').mockReturnValue({
    hasJoined(name: string, _serverId: string, secret: Buffer, _key: Buffer, done: any) {
      secrets.push(secret)
      setImmediate(() => done(null, { id: '0123456789ab4def8123456789abcdef', name }))
    },
  })
  cleanUp(() => spy.mockRestore())
  return secrets
}

/** Sends a payload each way, and returns what arrived. Both are large enough to be compressed. */
export async function tradePayloads(client: any, player: any) {
  const arrived: string[] = []
  for (const [from, to, text] of [
    [client, player, 'up'],
    [player, client, 'down'],
  ]) {
    to.on('custom_payload', ({ channel, data }: any) => channel === 'test:trade' && arrived.push(`${data}`.trim()))
    from.write('custom_payload', { channel: 'test:trade', data: Buffer.from(text.padEnd(1000)) })
  }
  await until(() => arrived.length === 2)
  return arrived.sort()
}
