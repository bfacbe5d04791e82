import { createHash } from 'node:crypto'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { bytes, cleanups, connect, echoBehindProxy, expectEcho, openHost, proxyTo, until } from './peers.fixture'
import { Watched } from './peers.fixture'
import { MAX_WAITING_BYTES } from './transport/intake'

const u16 = (value: number) => Buffer.of(value >> 8, value & 0xff)
const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32()
const noise = (seed: number, outputLength: number) =>
  createHash('shake128', { outputLength }).update(String(seed)).digest()

async function udpSocket(port = 0) {
  const socket = createSocket('udp4')
  await once(socket.bind(0, '127.0.0.1'), 'listening')
  cleanups.push(() => socket.close())
  const send = (datagram: Buffer) => new Promise((sent) => socket.send(datagram, port, '127.0.0.1', sent))
  return { socket, send }
}

const connectRequest = (id: number) =>
  bytes(u16(0x8fff), u16(0), 0x82, 0xff, u16(1), u16(0), 0xff, 0xff, u32(1400, 32768, 1, 0, 0, 5000, 2, 2, id, 3))
const reliable = (sequence: number, packet: Buffer) => bytes(0x86, 0, u16(sequence), u16(packet.length), packet)
const fragment = (first: number, { count = 2, index = 0, total = 2000, offset = 0, length = 1000 }) =>
  bytes(
    0x88,
    0,
    u16(first + index),
    u16(first),
    u16(length),
    u32(count, index, total, offset),
    Buffer.alloc(length, 64),
  )

/** Connects by hand, so that it can send what no library would. `early` goes with the last step of that. */
async function rawClient(port: number, ...early: Buffer[]) {
  const { socket, send } = await udpSocket(port)
  const answered = once(socket, 'message')
  await send(connectRequest(1))
  const [compressed] = await answered
  const host: any = await openHost()
  const isCompressed = compressed[0] & 0x40
  const verify = isCompressed
    ? host.library.decompress(host.host, compressed.subarray(4), 4000)
    : compressed.subarray(4)
  await host.close()
  const header = bytes(u16(0x8000 | (verify[7] << 12) | verify.readUInt16BE(4)), u16(0))
  await send(bytes(header, 1, 0xff, u16(1), u16(1), compressed.subarray(2, 4), ...early))
  return { header, send, command: (command: Buffer) => send(bytes(header, command)) }
}

test('garbage datagrams harm nobody, from strangers or under the header of a connection', async () => {
  const proxy = await echoBehindProxy()
  const bystander = await connect(proxy.port)
  await expectEcho(bystander)
  const [stranger, peer] = [await udpSocket(proxy.port), await rawClient(proxy.port)]
  for (const datagram of [bytes(), bytes(0), bytes('{}'), bytes('HELLO'), Buffer.alloc(9000)])
    await stranger.send(datagram)
  for (let seed = 0; seed < 100; seed++) {
    const body = noise(seed, 1 + seed * 3)
    // The bystander's slot in each session, a connection request, and each of them compressed.
    for (const word of [0x8000 | ((seed % 8) << 12), 0x8fff, 0xcfff])
      await stranger.send(bytes(u16(word), u16(0), body))
    await stranger.send(bytes(u16(0x8000 | ((seed % 4) << 12)), u16(0), fragment(1, { total: 2 ** 30, length: 9 })))
    await peer.send(bytes(peer.header[0] | (seed % 2 ? 0x40 : 0), peer.header.subarray(1), body))
    await nextTurn()
  }
  await expectEcho(bystander)
  await expectEcho(await connect(proxy.port))
  expect(proxy.warnings.filter((line) => !line.startsWith('Closing connection 2:'))).toEqual([])
})

test('an oversize packet ends its own connection, and the largest allowed one passes', async () => {
  const proxy = await echoBehindProxy()
  const [bystander, offender] = [await connect(proxy.port), await connect(proxy.port)]
  bystander.send(Buffer.alloc(65_536, 64))
  offender.send(Buffer.alloc(65_537, 64))
  expect(await offender.reason()).toBe(10)
  expect(await bystander.next()).toHaveLength(65_536)
  expect(proxy.warnings).toEqual([
    expect.stringContaining('The client sent a packet of 65537 bytes; the limit is 65536'),
  ])
})

test('an oversize packet from the server ends only the connection that it is for', async () => {
  const proxy = await echoBehindProxy()
  const [unlucky, bystander] = [
    await connect(proxy.port),
    await until(() => proxy.links[0]).then(() => connect(proxy.port)),
  ]
  proxy.links[0].send(Buffer.alloc(4 * 1024 * 1024 + 1, 64), { channel: 0, mode: 'reliable' })
  expect(await unlucky.reason()).toBe(0)
  await expectEcho(bystander)
  expect(proxy.warnings).toEqual([expect.stringContaining('The server sent a packet of 4194305 bytes')])
})

test.each([
  ['announces a gigabyte', [fragment(1, { total: 2 ** 30 })], 'sent a packet of 1073741824 bytes'],
  ['would be whole with most bytes missing', [fragment(1, { count: 1, total: 60_000 })], 'do not make up'],
  ['leaves a gap', [fragment(1, {}), fragment(1, { index: 1, offset: 1500, length: 500 })], 'do not make up'],
])('a fragment that %s is refused, even before the connection is complete', async (_, fragments, problem) => {
  const proxy = await echoBehindProxy()
  await rawClient(proxy.port, ...fragments)
  expect(await until(() => proxy.warnings[0])).toContain(problem)
  await expectEcho(await connect(proxy.port))
})

test('only so much may wait behind a missing packet, and the rest is taken when it is sent again', async () => {
  const peers: Watched[] = []
  const host = await openHost((link) => peers.push(new Watched(link)))
  cleanups.push(() => (peers[0].link.abandon(), host.close()))
  const client = await rawClient(host.address.port)
  const { packets } = await until(() => peers[0])
  const sendFrom = async (first: number, last: number) => {
    for (let sequence = first; sequence <= last; sequence++) {
      await client.command(reliable(sequence, bytes(u16(sequence), Buffer.alloc(3998))))
      await nextTurn()
    }
  }
  await sendFrom(2, 200)
  await sendFrom(1, 1)
  const kept = await until(() => packets.length)
  expect(kept * 4000).toBeGreaterThan(MAX_WAITING_BYTES * 0.9)
  expect(kept * 4000).toBeLessThan(MAX_WAITING_BYTES * 1.1)
  await sendFrom(2, 200)
  await until(() => packets.length === 200)
  expect(packets.every((packet, index) => packet.readUInt16BE() === index + 1)).toBe(true)
})

test('requests to connect that are never followed up keep nobody out', async () => {
  const proxy = await echoBehindProxy({ maxPlayers: 2 })
  const bystander = await connect(proxy.port)
  await expectEcho(bystander)
  const { socket, send } = await udpSocket(proxy.port)
  let answers = 0
  socket.on('message', () => answers++)
  for (let id = 0; id < 100; id++) await send(connectRequest(id))
  await until(() => answers >= 100)
  await expectEcho(await connect(proxy.port))
  await expectEcho(bystander)
})

test('a silent server costs each client its time-out, and the proxy serves again once the server is back', async () => {
  const server: any = await openHost((link) => link.send(bytes(64, 'hello'), { channel: 0, mode: 'reliable' }))
  cleanups.push(() => server.close())
  const [hear] = server.socket.listeners('message')
  server.socket.off('message', hear)
  const proxy = await proxyTo(server.address.port, { connectTimeoutMs: 1_000 })
  const client = await connect(proxy.port)
  client.send(bytes(64, 'anyone?'))
  expect(await client.reason()).toBe(0)
  expect(proxy.warnings).toEqual(['Closing connection 1: The server did not answer within 1000 ms'])
  expect(proxy.manager.getConnections()).toEqual([])
  server.socket.on('message', hear)
  expect(await (await connect(proxy.port)).next()).toEqual(bytes(64, 'hello'))
})

test('a map arrives whole over a path that loses every tenth datagram', async () => {
  const proxy = await echoBehindProxy()
  const client = await connect(proxy.port)
  for (let round = 0; round < 30; round++) await expectEcho(client)
  const { socket } = (client.link as any).owner
  const [hear] = socket.listeners('message')
  let count = 0
  socket.off('message', hear).on('message', (...args: unknown[]) => ++count % 10 && hear(...args))
  const chunks = Array.from({ length: 20 }, (_, index) => bytes(19, noise(index, 8192)))
  for (const chunk of chunks) proxy.links[0].send(chunk, { channel: 0, mode: 'reliable' })
  await until(() => client.packets.length === chunks.length)
  expect(Buffer.concat(client.packets).equals(Buffer.concat(chunks))).toBe(true)
})
