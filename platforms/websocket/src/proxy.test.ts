import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { createWebSocketStream, WebSocketServer } from 'ws'
import { minecraftDriver } from '@viahost/testing'
import { startWebSocketProxy } from './index'
import { certificate, cleanUp, createLogger, gameServer, open, proxyWith, STATUS_REQUEST } from './proxy.fixture'
import { statusOver, TRANSLATED, until, warnings, watch } from './proxy.fixture'

async function join(url: string) {
  const socket = await open(url)
  const { seen, events } = watch()
  const peer = minecraftDriver.client(createWebSocketStream(socket), events)
  await until(() => seen.joined)
  return { socket, seen, peer }
}

test('the stream may be split anywhere, with empty messages between', async () => {
  const { url } = await proxyWith({ targetVersion: '1.21.4' })
  for (let cut = 0; cut <= STATUS_REQUEST.length; cut++) {
    const messages = [STATUS_REQUEST.subarray(0, cut), Buffer.alloc(0), STATUS_REQUEST.subarray(cut)]
    expect(await statusOver(await open(url), messages)).toEqual(TRANSLATED)
  }
})

test("any path and query lead to the operator's target, whatever address they name", async () => {
  const decoy = await gameServer()
  const { url } = await proxyWith()
  for (const path of ['/websockify', `/${decoy.target}`, `/a/b?target=${decoy.target}&token=%00`]) {
    expect(await statusOver(await open(url + path, { headers: { host: decoy.target } }))).toEqual(TRANSLATED)
  }
  expect(decoy.peers).toEqual([])
})

test('the binary subprotocol is chosen if offered, and no other', async () => {
  const { url } = await proxyWith()
  expect((await open(url, {}, ['base64', 'binary'])).protocol).toBe('binary')
  expect((await open(url)).protocol).toBe('')
  await expect(open(url, {}, ['base64'])).rejects.toThrow('Server sent no subprotocol')
})

test('wss is served from certificate files', async () => {
  const files = certificate()
  const { url } = await proxyWith(files)
  expect(url).toMatch(/^wss:\/\/127\.0\.0\.1:\d+$/)
  expect(await statusOver(await open(url, { ca: readFileSync(files.certFile) }))).toEqual(TRANSLATED)
  await expect(proxyWith({ ...files, keyFile: certificate().keyFile })).rejects.toThrow('keyFile: is not the key of')
  await expect(proxyWith({ ...files, certFile: files.keyFile })).rejects.toThrow(/certFile: .* cannot be read as PEM/)
})

test('an allow-list admits its origins alone', async () => {
  const { url } = await proxyWith({ allowedOrigins: ['https://Play.test:443/', 'http://localhost:8080'] })
  expect(await statusOver(await open(url, { origin: 'https://play.test' }))).toEqual(TRANSLATED)
  const refused = ['http://play.test', 'https://play.test.other.test', 'http://localhost', 'null', undefined]
  for (const origin of refused) await expect(open(url, { origin })).rejects.toThrow('403')
  expect(warnings).toHaveLength(refused.length)
  expect(warnings[0]).toMatch(/it has the origin "http:\/\/play.test"$/)
})

test.each([
  ['a message over the limit', Buffer.alloc(STATUS_REQUEST.length + 1), 1009, /Max payload size exceeded/],
  ['a text message', 'hello', 1003, /it sent a text message/],
])('%s closes its own connection, with the code for it', async (_, message, code, warning) => {
  const { url } = await proxyWith({ maxMessageBytes: STATUS_REQUEST.length })
  const [bystander, offender] = [await open(url), await open(url)]
  offender.send(message)
  expect((await once(offender, 'close'))[0]).toBe(code)
  expect(warnings).toEqual([expect.stringMatching(warning)])
  expect(await statusOver(bystander)).toEqual(TRANSLATED)
})

test('a peer that answers no ping is dropped, and one that does stays', async () => {
  const { url } = await proxyWith({ pingIntervalMs: 10, pingTimeoutMs: 500 })
  const [alive, dead] = [await open(url), await open(url, { autoPong: false })]
  await once(dead, 'close')
  for (let pings = 0; pings < 2; pings++) await once(alive, 'ping')
  expect(warnings).toEqual([expect.stringMatching(/did not answer a ping within 500 ms/)])
  expect(await statusOver(alive)).toEqual(TRANSLATED)
})

test('a peer is not blamed for the pongs that we do not read while its server is slow', async () => {
  const { url, peers } = await proxyWith({ pingIntervalMs: 10, pingTimeoutMs: 300, compressionThreshold: -1 })
  const { socket, seen, peer } = await join(url)
  peers.at(-1)!.setReading(false)
  for (let count = 0; count < 800; count++) void peer.send(Buffer.alloc(32_000))
  for (let pings = 0; pings < 4; pings++) await Promise.race([once(socket, 'ping'), once(socket, 'close')])
  expect([seen.closed, warnings, socket.bufferedAmount > 0]).toEqual([false, [], true])
})

test('what we send comes in messages of at most 64 KiB', async () => {
  const { url, peers } = await proxyWith({ compressionThreshold: -1 })
  const { socket, seen } = await join(url)
  const sizes: number[] = []
  socket.on('message', (data: Buffer) => sizes.push(data.length))
  void peers.at(-1)!.send(Buffer.alloc(200_000, 7))
  await until(() => seen.messages[0])
  expect([seen.messages[0].equals(Buffer.alloc(200_000, 7)), Math.max(...sizes)]).toEqual([true, 65_536])
})

test('a plain request is told what this is, and a silent socket is dropped', async () => {
  const { host, port } = await proxyWith({ timeouts: { handshake: 500 } })
  const [response] = await once(get({ host, port, agent: false }), 'response')
  expect([response.resume().statusCode, response.headers.upgrade]).toEqual([426, 'websocket'])
  await once(connect(port, host).resume(), 'close')
})

test('an upgraded socket outlives the time-out of its request', async () => {
  const { url } = await proxyWith({ timeouts: { handshake: 1000 } })
  const { seen } = await join(url)
  await sleep(2200)
  expect([seen.closed, warnings]).toEqual([false, []])
})

test("on another's server it takes its own path, and leaves the server running", async () => {
  const server = createServer((_, response) => response.end('page'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  cleanUp(() => server.close())
  const url = `ws://127.0.0.1:${(server.address() as any).port}`
  const proxy = await startWebSocketProxy({ ...(await gameServer()), server, path: '/mc', createLogger })
  cleanUp(() => proxy.close())
  await expect(open(`${url}/chat`)).rejects.toThrow('404')

  const chat = new WebSocketServer({ noServer: true })
  server.on(
    'upgrade',
    (request, socket, head) => request.url === '/chat' && chat.handleUpgrade(request, socket, head, () => {}),
  )
  const other = await open(`${url}/chat`)
  const { seen } = await join(`${url}/mc?any`)
  await proxy.close()
  await until(() => seen.closed)
  expect([server.listening, server.listenerCount('upgrade'), other.readyState]).toEqual([true, 1, other.OPEN])
})

test('a ws:// target is reached on its own path', async () => {
  const inner = await proxyWith({ path: '/inner' })
  const outer = await proxyWith({ target: `${inner.url}?key=1` })
  await join(outer.url)
  expect([inner, outer].map(({ manager }) => manager.getConnections().at(-1)?.username)).toEqual([
    'Contract',
    'Contract',
  ])
})

test('a ws:// target that is the proxy itself is found out', async () => {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  cleanUp(() => server.close())
  const target = `ws://127.0.0.1:${(server.address() as any).port}`
  const proxy = await startWebSocketProxy({ target, server, createLogger })
  cleanUp(() => proxy.close())
  expect(await statusOver(await open(target))).toMatchObject({ name: 'Offline' })
  expect(warnings).toEqual(['The target leads back to the proxy itself'])
})

test.each<[object, string]>([
  [{ target: 'http://127.0.0.1' }, 'target: is not a ws:// or wss:// URL'],
  [{ target: 'ws://127.0.0.1/#a' }, 'target: a WebSocket URL has no #fragment'],
  [{ certFile: __filename + '.missing' }, 'ENOENT'],
  [{ keyFile: 'key.pem' }, 'certFile: is needed too'],
  [{ server: {} }, 'listen: cannot be given with a server'],
  [{ path: 'mc' }, 'path: must start with "/"'],
  [{ allowedOrigins: [] }, 'allowedOrigins: must list at least one'],
  [{ allowedOrigins: ['play.test'] }, 'is not an origin'],
  [{ allowedOrigins: ['https://*.play.test'] }, 'is not an origin'],
  [{ allowedOrigins: ['https://play.test/page'] }, 'is not an origin'],
  [{ maxMessageBytes: 0 }, 'maxMessageBytes: must be a whole number from 1 to 2097154'],
  [{ pingTimeoutMs: NaN }, 'pingTimeoutMs: must be from 1'],
])('refuses %j', (options, message) => expect(proxyWith(options)).rejects.toThrow(message))
