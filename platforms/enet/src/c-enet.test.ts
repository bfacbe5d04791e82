// The proxy between two hosts of the C library, as Debian's python3-enet has it.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { createCipheriv } from 'node:crypto'
import { once } from 'node:events'
import path from 'node:path'
import { createInterface } from 'node:readline'
import type { EnetProxyOptions } from './index'
import { bytes, cleanups, proxyTo, until } from './peers.fixture'

const candidates = process.env.VIAHOST_PYTHON ? [process.env.VIAHOST_PYTHON] : ['/usr/bin/python3', 'python3']
const python = candidates.find((each) => spawnSync(each, ['-c', 'import enet']).status === 0)!
if (!python && process.env.VIAHOST_REQUIRE_C_ENET) throw new Error(`No python3-enet in ${candidates.join(' or ')}`)
const testWithC = python ? test : test.skip

const Flags = { unreliable: 0, reliable: 1, unsequenced: 2, unreliableFragments: 8 }

async function startC() {
  const child = spawn(python, [path.join(__dirname, 'c-enet.fixture.py')], { stdio: ['pipe', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  cleanups.push(() => (child.stdin.end(), exited))
  const events: Record<string, any[]> = { listening: [], connect: [], disconnect: [], packet: [], count: [] }
  createInterface(child.stdout).on('line', (line) => {
    const { event, ...fields } = JSON.parse(line)
    events[event].push(fields)
  })
  const tell = (command: object) => child.stdin.write(`${JSON.stringify(command)}\n`)
  const take = async (event: string, count = 1) => {
    await until(() => events[event].length >= count)
    return events[event].splice(0, count)
  }
  return {
    port: (await take('listening'))[0].port,
    events,
    tell,
    take,
    send: (packet: Buffer, how = {}) => tell({ do: 'send', peer: 0, flags: 1, hex: packet.toString('hex'), ...how }),
    packets: async (count: number) => (await take('packet', count)).map(({ hex }) => Buffer.from(hex, 'hex')),
  }
}

async function setUp(options?: Partial<EnetProxyOptions>) {
  const [client, server] = await Promise.all([startC(), startC()])
  return { client, server, proxy: await proxyTo(server.port, options) }
}

async function join(data: number, options?: Partial<EnetProxyOptions>) {
  const { client, server, proxy } = await setUp(options)
  client.tell({ do: 'connect', port: proxy.port, data, channels: 3 })
  const [[arrival]] = await Promise.all([server.take('connect'), client.take('connect')])
  return { client, server, proxy, arrival }
}

const noise = (length: number) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length))

testWithC('a 0.76 client loads a 2 MB map from a 0.75 server', async () => {
  const { client, server, arrival, proxy } = await join(4)
  expect(arrival).toMatchObject({ data: 3, channels: 3 })
  const map = noise(2 * 1024 * 1024)
  server.send(bytes(18, 0, 0, 0x20, 0))
  for (let start = 0; start < map.length; start += 8192) server.send(bytes(19, map.subarray(start, start + 8192)))
  const [start, ...chunks] = await client.packets(257)
  expect(start).toEqual(bytes(18, 0, 0, 0x20, 0, start.subarray(5, 9), 0))
  expect(Buffer.concat(chunks.map((chunk) => chunk.subarray(1))).equals(map)).toBe(true)
  client.send(bytes(31, 0))
  client.send(bytes(7, 0, 1))
  expect(await server.packets(1)).toEqual([bytes(7, 0, 1)])
  expect(proxy.warnings).toEqual([])
})

testWithC('a 0.75 client joins a 0.76 server', async () => {
  const { client, server, arrival } = await join(3, { targetVersion: '0.76' })
  expect(arrival.data).toBe(4)
  server.send(bytes(18, 9, 0, 0, 0, 1, 2, 3, 4, 'hallway\0'))
  expect(await client.packets(1)).toEqual([bytes(18, 9, 0, 0, 0)])
  expect(await server.packets(1)).toEqual([bytes(31, 0)])
  server.send(bytes(2, 1, Buffer.alloc(24, 65)), { flags: Flags.unsequenced })
  const hex = bytes(2, Buffer.alloc(24), Buffer.alloc(24, 65), Buffer.alloc(30 * 24)).toString('hex')
  expect(await client.take('packet')).toEqual([{ peer: 0, channel: 0, flags: Flags.unsequenced, hex }])
})

testWithC('a chat-r2 client reads all of CP437 as Python does, and speaks to a chat-r1 server', async () => {
  const { client, server } = await join(3, { clientVersion: 'chat-r2' })
  const upper = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index))
  const program = 'import sys; sys.stdout.buffer.write(sys.stdin.buffer.read().decode("cp437").encode())'
  for (const half of [upper.subarray(0, 64), upper.subarray(64)]) {
    const text = execFileSync(python, ['-c', program], { input: half })
    server.send(bytes(17, 0, 2, half, 0))
    expect(await client.packets(1)).toEqual([bytes(17, 2, text.length, 0, text)])
  }
  const revisions = await join(3, { clientVersion: 'chat-r2', targetVersion: 'chat-r1' })
  revisions.client.send(bytes(17, 1, '雪'))
  revisions.server.send(bytes(17, 5, '雪'))
  expect(await revisions.server.packets(1)).toEqual([bytes(17, 1, '雪')])
  expect(await revisions.client.packets(1)).toEqual([bytes(17, 5, 3, 0, '雪')])
})

testWithC('a chat-r1 client chats on a chat-r2 server', async () => {
  const { client, server } = await join(3, { clientVersion: 'chat-r1', targetVersion: 'chat-r2' })
  client.send(bytes(17, 2, 'forged'))
  client.send(bytes(17, 0, 'hi'))
  server.send(bytes(17, 0, 7, 1, 2, 'h', 1, 4, 'i'))
  expect(await server.packets(1)).toEqual([bytes(17, 0, 'hi')])
  expect(await client.packets(1)).toEqual([bytes(17, 0, 7, 'hi')])
})

testWithC('flags, channels and order carry through, both ways', async () => {
  const { client, server } = await join(3)
  const flags = [Flags.unreliable, Flags.reliable, Flags.unsequenced]
  const sent = Array.from({ length: 27 }, (_, index) => ({
    peer: 0,
    channel: Math.floor(index / 3) % 3,
    flags: flags[index % 3],
    hex: bytes(64, index).toString('hex'),
  }))
  sent.push({ peer: 0, channel: 1, flags: Flags.unreliableFragments, hex: bytes(64, noise(3000)).toString('hex') })
  // The C library sorts what it reads at once by channel, and puts unsequenced packets first.
  const sequenced = (packets: typeof sent, channel: number) =>
    packets.filter((each) => each.channel === channel && each.flags !== Flags.unsequenced)
  for (const [from, to] of [
    [client, server],
    [server, client],
  ]) {
    for (const packet of sent) from.tell({ do: 'send', ...packet })
    const arrived = await to.take('packet', sent.length)
    expect(new Set(arrived)).toEqual(new Set(sent))
    for (const channel of [0, 1, 2]) expect(sequenced(arrived, channel)).toEqual(sequenced(sent, channel))
  }
})

testWithC('both legs are compressed with the range coder', async () => {
  const { client, server } = await join(3)
  const packet = Buffer.alloc(50_000, 64)
  client.send(packet)
  server.send(packet)
  for (const end of [client, server]) {
    expect((await end.packets(1))[0].equals(packet)).toBe(true)
    end.tell({ do: 'count' })
    const [{ sent, received }] = await end.take('count')
    expect(Math.max(sent, received)).toBeLessThan(packet.length / 2)
  }
})

testWithC.each(['client', 'server'] as const)("the %s's last packet and its reason reach the other", async (leaver) => {
  const ends = await join(3)
  const other = ends[leaver === 'client' ? 'server' : 'client']
  ends[leaver].send(bytes(64, 'bye'))
  ends[leaver].tell({ do: 'disconnect', peer: 0, data: 0xdeadbeef })
  expect(await other.take('disconnect')).toEqual([{ peer: 0, data: 0xdeadbeef }])
  expect(await other.packets(1)).toEqual([bytes(64, 'bye')])
  expect(ends.proxy.manager.getConnections()).toEqual([])
})

testWithC('any other connect data is refused with reason 3, and never reaches the server', async () => {
  const { client, server, proxy } = await setUp({ clientVersion: 'chat-r1' })
  const numbers = [0, 1, 2, 5, 0xffffffff]
  for (const data of numbers) client.tell({ do: 'connect', port: proxy.port, data })
  expect((await client.take('disconnect', numbers.length)).map(({ data }) => data)).toEqual(numbers.map(() => 3))
  expect(server.events.connect).toEqual([])
})

testWithC('200 peers play at once, and one more than the limit is refused with reason 4', async () => {
  const { client, server, proxy } = await setUp({ maxPlayers: 200 })
  for (let index = 0; index < 200; index++) client.tell({ do: 'connect', port: proxy.port, data: 3 + (index % 2) })
  const [peers] = await Promise.all([client.take('connect', 200), server.take('connect', 200)])
  expect(proxy.manager.getConnections()).toHaveLength(200)
  for (const { peer } of peers) client.send(bytes(64, peer), { peer })
  const heard = await server.take('packet', 200)
  expect(new Set(heard.map(({ peer }) => peer)).size).toBe(200)
  for (const packet of heard) server.tell({ do: 'send', ...packet })
  for (const { peer, hex } of await client.take('packet', 200)) expect(hex).toBe(bytes(64, peer).toString('hex'))
  client.tell({ do: 'connect', port: proxy.port, data: 3 })
  expect(await client.take('disconnect')).toEqual([{ peer: 200, data: 4 }])
})
