import { Duplex } from 'node:stream'
import { setImmediate } from 'node:timers'
import { deflateSync, inflateSync } from 'node:zlib'
import type { EnableListener } from '@viahost/core'
import { ProtocolVersion } from '../versions'
import { bootHost, handshake, prefixed, string, varint } from '../wire/wire.fixture'
import { backendVersionProvider, type Backend } from './backend'
import { Relay, type RelayOptions } from './relay'

const { createDeserializer, createSerializer } = require('minecraft-protocol/src/transforms/serializer')

/** Timers are fake in these tests, and all else is done within a few turns of the event loop. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setImmediate(resolve))
}

export async function elapse(milliseconds: number) {
  await settle()
  jest.advanceTimersByTime(milliseconds)
  await settle()
}

function readVarint(bytes: Buffer): [value: number, rest: Buffer] {
  const size = bytes.findIndex((byte) => byte < 128) + 1
  return [bytes.subarray(0, size).reduceRight((sum, byte) => sum * 128 + (byte & 127), 0), bytes.subarray(size)]
}

/** The far end of a stream with no kernel in it, so that every byte can be accounted for. */
export class Peer {
  readonly writes: Buffer[] = []
  threshold = -1
  private stalledWrite: (() => void) | null = null
  private stalled = false
  private taken = 0

  readonly stream = new Duplex({
    read() {},
    write: (chunk, _, done) => {
      const take = () => (this.writes.push(chunk), done())
      if (this.stalled) this.stalledWrite = take
      else take()
    },
  })

  constructor(
    readonly version: string,
    private readonly isServer: boolean,
  ) {}

  get hungUpOn() {
    return this.stream.writableEnded || this.stream.destroyed
  }

  get bytes() {
    return Buffer.concat(this.writes)
  }

  stall() {
    this.stalled = true
  }

  /** Takes one write while stalled. */
  takeOne() {
    const take = this.stalledWrite
    this.stalledWrite = null
    take?.()
  }

  catchUp() {
    this.stalled = false
    this.takeOne()
  }

  frame(packet: Buffer, level = 6) {
    if (this.threshold < 0) return prefixed(packet)
    if (packet.length < this.threshold) return prefixed(varint(0), packet)
    return prefixed(varint(packet.length), deflateSync(packet, { level }))
  }

  encode(state: string, name: string, params = {}): Buffer {
    const { version, isServer } = this
    return createSerializer({ state, version, isServer }).createPacketBuffer({ name, params })
  }

  async sendRaw(...parts: Buffer[]) {
    this.stream.push(Buffer.concat(parts))
    await settle()
  }

  send(state: string, name: string, params = {}) {
    return this.sendRaw(this.frame(this.encode(state, name, params)))
  }

  async hangUp() {
    this.stream.push(null)
    await settle()
  }

  unread() {
    return this.bytes.subarray(this.taken)
  }

  /** The next packet that this peer was sent, as minecraft-protocol reads it. */
  next(state: string) {
    const unread = this.unread()
    if (unread.length === 0) throw new Error('nothing more was sent')
    const [length, rest] = readVarint(unread)
    this.taken += unread.length - rest.length + length
    let packet = rest.subarray(0, length)
    if (this.threshold >= 0) {
      const [size, body] = readVarint(packet)
      packet = size === 0 ? body : inflateSync(body)
    }
    const { version, isServer } = this
    const { data, metadata } = createDeserializer({ state, version, isServer }).parsePacketBuffer(packet)
    expect(metadata.size).toBe(packet.length)
    if (data.name === 'compress') this.threshold = data.params.threshold
    return { name: data.name, ...data.params }
  }
}

const cleanups: (() => unknown)[] = []
beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }))
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup()
  const timersLeft = jest.getTimerCount()
  jest.useRealTimers()
  expect(timersLeft).toBe(0)
})

interface Setup extends Partial<RelayOptions> {
  client?: string
  server?: string
  backend?: Partial<Backend>
  addons?: EnableListener[]
}

export async function startRelay({ client: version = '1.21.8', server: behind = version, ...setup }: Setup = {}) {
  const { manager, warnings } = await bootHost(backendVersionProvider, ...(setup.addons ?? []))
  const [client, server] = [new Peer(version, false), new Peer(behind, true)]
  const backend = {
    version: async () => ProtocolVersion.find(behind)!,
    connect: jest.fn(async () => ({ stream: server.stream, host: 'backend.test', port: 25_570 })),
    failed: jest.fn(),
    ...setup.backend,
  }
  const relay = new Relay(manager, client.stream, { backendFor: () => backend, ...setup })
  cleanups.push(async () => {
    relay.destroy()
    await relay.closed
    await manager.destroy()
  })
  const protocol = ProtocolVersion.find(version)!.version
  const uuid = '00000000-0000-3000-8000-000000000001'

  async function startLogin(host?: string) {
    const start = client.encode('login', 'login_start', { username: 'tester', playerUUID: uuid })
    await client.sendRaw(prefixed(handshake(protocol, 2, host)), prefixed(start))
  }

  /** Leaves both peers with nothing unread. */
  async function reach(state: 'login' | 'configuration' | 'play', serverThreshold = -1) {
    await startLogin()
    server.next('handshaking')
    server.next('login')
    if (serverThreshold >= 0) await server.send('login', 'compress', { threshold: serverThreshold })
    server.threshold = serverThreshold
    if (state === 'login') return
    await server.send('login', 'success', { uuid, username: 'tester', properties: [] })
    if (client.next('login').name === 'compress') client.next('login')
    if (protocol < 764) return
    await client.send('login', 'login_acknowledged')
    server.next('login')
    if (state === 'configuration') return
    await server.send('configuration', 'finish_configuration')
    await client.send('configuration', 'finish_configuration')
    client.next('configuration')
    server.next('configuration')
  }

  const askStatus = (number = protocol) => client.sendRaw(prefixed(handshake(number, 1)), prefixed(varint(0)))
  const giveStatus = (status: unknown) => server.sendRaw(prefixed(varint(0), string(JSON.stringify(status))))
  return { relay, manager, warnings, client, server, backend, startLogin, reach, askStatus, giveStatus }
}

/** The text of the kick that must be the last thing the client was sent. */
export function kickOf(client: Peer, state: string): string {
  const { name, reason } = client.next(state)
  expect([name, client.unread().length, client.hungUpOn]).toEqual([expect.stringMatching(/disconnect/), 0, true])
  return typeof reason === 'string' ? JSON.parse(reason).text : (reason.value.text?.value ?? reason.value)
}
