import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { Socket } from 'node:net'
import { ProxyOptionError, startProxy } from './index'
import { deadPort, gameServer, join, ping, proxyTo, rawClient, rawServer, until } from './proxy.fixture'

async function expectDataToCross(from: any, to: any, length: number) {
  const data = randomBytes(length / 2).toString('hex')
  const arrived = new Promise((resolve) =>
    to.on('custom_payload', (packet: any) => packet.channel === 'test:data' && resolve(String(packet.data))),
  )
  from.write('custom_payload', { channel: 'test:data', data: Buffer.from(data) })
  expect(await arrived).toBe(data)
}

test.each([
  ['1.7.10', '1.7.10', 5],
  ['1.8.8', '1.8.8', 47],
  ['1.21.8', '1.21.6', 771],
])('a %s client plays on a %s server that was found by ping', async (clientVersion, serverVersion, number) => {
  const server = await gameServer(serverVersion)
  const proxy = await proxyTo(server.port, { compressionThreshold: 100 })
  const client = await join(proxy.port, clientVersion)
  await until(() => server.players.length > 0)
  for (const length of [2, 150, 30_000]) {
    await expectDataToCross(client, server.players[0], length)
    await expectDataToCross(server.players[0], client, length)
  }
  expect(server.handshakes.at(-1)).toEqual({
    protocolVersion: number,
    serverHost: '127.0.0.1',
    serverPort: server.port,
    nextState: 2,
  })
  expect(client.compressor?.compressionThreshold).toBe(number === 5 ? undefined : 100)
  expect(proxy.manager.getConnections().map(({ username }) => username)).toEqual(['tester'])
  expect(proxy.manager.getAPI().getServerVersion().highestSupportedVersion()).toBe(number)
  expect([client.kicks, proxy.warnings]).toEqual([[], []])
})

test("the server list shows the backend under the client's protocol", async () => {
  const favicon = `data:image/png;base64,${randomBytes(9000).toString('base64')}`
  const server = await gameServer('1.21.6', { motd: 'Welcome §aé', maxPlayers: 7, favicon })
  const { port } = await proxyTo(server.port)
  await join(port, '1.21.8')
  expect(await ping(port, '1.21.8')).toMatchObject({
    version: { protocol: 772 },
    description: { text: 'Welcome §aé' },
    players: { online: 1, max: 7 },
    favicon,
    latency: expect.any(Number),
  })

  const legacy = (await rawClient(port)).end(Buffer.of(0xfe, 1))
  const answer = Buffer.concat(await legacy.toArray())
  expect(answer.subarray(3).swap16().toString('utf16le')).toBe('§1\x00127\x001.21.6\0Welcome §aé\x001\x007')
})

test('it starts while the backend is down, and says so in the list and in a kick', async () => {
  const { port, warnings } = await proxyTo(await deadPort())
  expect((await ping(port, '1.21.8')).version.name).toBe('Offline')
  expect((await join(port, '1.21.8')).kicks).toEqual([expect.stringContaining('offline')])
  expect(warnings).toEqual([expect.stringContaining('ECONNREFUSED')])
})

test('an online-mode backend gives a kick that says so', async () => {
  const { port } = await proxyTo((await gameServer('1.21.8', { 'online-mode': true })).port)
  expect((await join(port, '1.21.8')).kicks).toEqual([expect.stringContaining('online mode')])
})

test("a kick is delivered even if writing to the backend fails before it's read", async () => {
  const server = await gameServer('1.8.8')
  const proxy = await proxyTo(server.port)
  const client = await join(proxy.port, '1.8.8')
  const [{ channel }] = proxy.manager.getConnections()
  const [player] = server.players
  channel.setBacklogged!(true)
  // More than a paused socket reads ahead, so that the kick is still with the kernel.
  for (let count = 0; count < 3; count++) {
    const before = player.socket.bytesWritten
    player.write('custom_payload', { channel: 'test:data', data: randomBytes(17_000) })
    await until(() => player.socket.bytesWritten > before)
    await expectDataToCross(client, player, 2)
  }
  player.write('kick_disconnect', { reason: '"Banned"' })
  await expectDataToCross(client, player, 2)
  await once(player.socket.resetAndDestroy(), 'close')
  await new Promise((resolve) => {
    channel.pipeline.addFirst('watch', {
      outbound: (bytes, context) => (context.write(bytes), setImmediate(resolve)),
    })
    client.write('keep_alive', { keepAliveId: 1 })
  })
  channel.setBacklogged!(false)
  await until(() => client.ended)
  expect(client.kicks).toEqual([expect.stringContaining('Banned')])
})

test.each(['client', 'server'])('a %s that sends without end is held back by a peer that does not read', async (by) => {
  const server = await gameServer('1.8.8')
  const proxy = await proxyTo(server.port)
  const client = await join(proxy.port, '1.8.8')
  const [sender, receiver] = by === 'client' ? [client, server.players[0]] : [server.players[0], client]
  const framed = once(sender.framer, 'data')
  sender.write('custom_payload', { channel: 'test:data', data: randomBytes(30_000) })
  const [frame] = await framed
  await once(receiver, 'custom_payload')
  receiver.socket.unpipe().pause()

  // Far more than the kernel's buffers on the way can take.
  const offered = 3000 * frame.length
  let accepted = 0
  const pause = jest.spyOn(Socket.prototype, 'pause')
  const sending = (async () => {
    for (; accepted < offered; accepted += frame.length) await new Promise((done) => sender.socket.write(frame, done))
  })()
  const pausedByProxy = () =>
    pause.mock.contexts.find((each: any) => each.remotePort === sender.socket.localPort && each.isPaused()) as Socket
  await until(() => pausedByProxy() && sender.socket.writableLength > 0)
  expect(pausedByProxy().bytesRead).toBeLessThan(offered / 3)
  expect(accepted).toBeLessThan(offered)
  pause.mockRestore()

  let received = 0
  receiver.socket.on('data', (chunk: Buffer) => (received += chunk.length)).resume()
  await sending
  await until(() => received >= offered)
  expect(proxy.warnings).toEqual([])
})

test('malformed bytes cost their own connection and one log line', async () => {
  const server = await gameServer('1.21.8')
  const { port, warnings } = await proxyTo(server.port)
  const [bystander, offender] = [await join(port, '1.21.8'), await join(port, '1.21.8', 'offender')]
  const garbage = [
    Buffer.from('GET / HTTP/1.1\r\n\r\n'.repeat(9)),
    Buffer.alloc(50_000, 0xff),
    Buffer.alloc(3),
    Buffer.of(3, 0, 47, 99),
    Buffer.of(6, 0, 47, 0, 0, 0, 9),
  ]
  for (const [index, bytes] of garbage.entries()) {
    const socket = await rawClient(port)
    socket.write(bytes)
    expect(await socket.toArray()).toEqual([])
    expect(warnings).toHaveLength(index + 1)
  }
  offender.socket.write(Buffer.of(5, 0xac, 2, 1, 2, 3))
  await until(() => offender.ended)
  expect(offender.kicks).toEqual([expect.stringContaining('a compressed packet is broken')])
  expect(warnings.slice(garbage.length)).toEqual([
    expect.stringMatching(/\(offender\) from 127\.0\.0\.1:\d+: Bad data/),
  ])
  await expectDataToCross(bystander, server.players[0], 500)
})

test('both legs have TCP_NODELAY', async () => {
  const setNoDelay = jest.spyOn(Socket.prototype, 'setNoDelay')
  const server = await gameServer('1.8.8')
  const proxy = await proxyTo(server.port)
  const client = await join(proxy.port, '1.8.8')
  const asked = setNoDelay.mock.contexts.filter((_, index) => setNoDelay.mock.calls[index][0]) as Socket[]
  setNoDelay.mockRestore()
  const peers = [client.socket.localPort, server.port]
  expect(peers.filter((port) => asked.some(({ remotePort }) => remotePort === port))).toEqual(peers)
})

test('closing kicks the players, and frees the port even of a peer that stays', async () => {
  const proxy = await proxyTo((await gameServer('1.21.8')).port)
  const client = await join(proxy.port, '1.21.8')
  Object.assign(await rawClient(proxy.port), { allowHalfOpen: true })
  await proxy.close()
  await until(() => client.ended)
  expect(client.kicks).toEqual([expect.stringContaining('The proxy is shutting down')])
  expect(proxy.manager.isLoaded()).toBe(false)
  expect((await proxyTo(await deadPort(), { listen: proxy.address })).port).toBe(proxy.port)
})

test('addons are enabled after the forward steps', async () => {
  const lengths: unknown[] = []
  const addon = (manager: any) => void lengths.push(manager.getProtocolManager().getProtocolPath(772, 771)?.length)
  await proxyTo(await deadPort(), { addons: [addon] })
  expect(lengths).toEqual([1])
})

test('a port in use is named', async () => {
  const { port } = await rawServer(() => {})
  await expect(proxyTo(await deadPort(), { listen: `127.0.0.1:${port}` })).rejects.toThrow(
    `listen: 127.0.0.1:${port} is already in use (EADDRINUSE)`,
  )
})

test.each([
  [{ target: undefined }, 'target: needs an address'],
  [{ target: '127.0.0.1:0' }, 'target: no server listens on port 0'],
  [{ listen: '127.0.0.1' }, 'listen: "127.0.0.1" needs a port'],
  [{ targetVersion: '1.99' }, 'targetVersion: "1.99" is not a release'],
  [{ targetVersion: 1.2 }, 'targetVersion: give a release as a string'],
  [{ compressionThreshold: -2 }, 'compressionThreshold: must be'],
  [{ compressionThreshold: NaN }, 'compressionThreshold: must be'],
  [{ timeouts: { read: Infinity } }, 'timeouts: read must be from 1'],
  [{ timeouts: { raed: 1 } }, 'timeouts: raed is not one of'],
])('refuses %j', async (options: any, message) => {
  const error = await startProxy({ listen: '127.0.0.1:0', target: '127.0.0.1:1', ...options }).catch((each) => each)
  expect(error).toBeInstanceOf(ProxyOptionError)
  expect(error.message).toContain(message)
})
