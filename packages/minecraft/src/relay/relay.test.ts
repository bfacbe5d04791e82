import { PassThrough } from 'node:stream'
import type { ViaManager } from '@viahost/core'
import { step } from '../step'
import { ProtocolVersion } from '../versions'
import { handshake, noise, prefixed, varint } from '../wire/wire.fixture'
import { elapse, kickOf, settle, startRelay } from './relay.fixture'

const payload = (length: number) => ({ channel: 'test:data', data: Buffer.alloc(length, 'x') })
const nbtText = (value: string) => ({ type: 'string', value })
const never = () => new Promise<never>(() => {})

describe('the handshake', () => {
  test.each([
    ['typed.test', ''],
    ['typed.test\0FML\0', '\0FML\0'],
    ['typed.test\0FML2\0', '\0FML2\0'],
    ['typed.test\0FML3\0', '\0FML3\0'],
    ['typed.test\0FORGE', '\0FORGE'],
    ['typed.test\0FORGE1', '\0FORGE1'],
    ['typed.test\x00127.0.0.9\x0000000000000030008000000000000001\0[]', ''],
    ['typed.test\0FML\x00127.0.0.9\x0000000000000030008000000000000001', ''],
    ['typed.test\x00127.0.0.9\0FML\0', ''],
  ])('for %j names the target', async (host, marker) => {
    const { server, startLogin } = await startRelay()
    await startLogin(host)
    expect(server.next('handshaking')).toMatchObject({ serverHost: `backend.test${marker}`, serverPort: 25_570 })
    expect(server.next('login')).toMatchObject({ name: 'login_start', username: 'tester' })
  })

  test('gives the platform the address that was typed', async () => {
    const backendFor = jest.fn(() => ({ version: never, connect: never }))
    await (await startRelay({ backendFor })).startLogin('typed.test\0FML\0')
    expect(backendFor.mock.calls).toEqual([[{ host: 'typed.test', port: 25_568 }]])
  })
})

describe('compression', () => {
  test.each([
    ['1.21.8', undefined, -1, 256],
    ['1.21.8', 10, 500, 10],
    ['1.21.8', -1, 64, -1],
    ['1.8.8', 0, 64, 0],
    ['1.7.10', 256, -1, -1],
  ])('of a %s client with setting %s and server threshold %i is %i', async (version, setting, ofServer, expected) => {
    const { client, server, reach } = await startRelay({ client: version, compressionThreshold: setting })
    await reach('play', ofServer)
    expect(client.threshold).toBe(expected)
    for (const length of [1, 300, 3000]) {
      await server.send('play', 'custom_payload', payload(length))
      await client.send('play', 'custom_payload', payload(length))
      expect(client.next('play')).toMatchObject(payload(length))
      expect(server.next('play')).toMatchObject(payload(length))
    }
  })

  test('leaves a passing frame as its sender deflated it', async () => {
    const { client, server, reach } = await startRelay()
    await reach('play', 64)
    // Level 0 stores the bytes, which we never would.
    const down = server.frame(server.encode('play', 'custom_payload', payload(3000)), 0)
    const up = client.frame(client.encode('play', 'custom_payload', payload(3000)), 0)
    await server.sendRaw(down)
    await client.sendRaw(up)
    expect([client.unread(), server.unread()]).toEqual([down, up])
  })

  test('that a 1.8 server changes in play stays on its own leg', async () => {
    const { client, server, reach } = await startRelay({ client: '1.8.8' })
    await reach('play', 64)
    await server.send('play', 'set_compression', { threshold: -1 })
    server.threshold = -1
    await server.send('play', 'custom_payload', payload(300))
    expect(client.next('play')).toMatchObject(payload(300))
  })
})

describe('the player is told of', () => {
  test('an unsupported version, with no call on the backend', async () => {
    const { client, backend, startLogin } = await startRelay({ client: '1.8.8', server: '1.21.8' })
    await startLogin()
    expect(kickOf(client, 'login')).toMatch(/^Unsupported version: Minecraft 1\.8 cannot join this 1\.21\.7 server/)
    expect(backend.connect).not.toHaveBeenCalled()
  })

  test('a protocol that nobody knows', async () => {
    const { client } = await startRelay()
    await client.sendRaw(prefixed(handshake(9999, 2)))
    expect(kickOf(client, 'login')).toMatch(/^Unsupported version: protocol 9999/)
  })

  test('a backend of an unknown version', async () => {
    const { client, startLogin } = await startRelay({ backend: { version: async () => 9999 } })
    await startLogin()
    expect(kickOf(client, 'login')).toMatch(/protocol 9999, a version of Minecraft that this proxy does not know/)
  })

  test.each(['version', 'connect'])('a backend whose %s fails, but not of its address', async (stage) => {
    const backend = { [stage]: () => Promise.reject(new Error('refused by backend.test')), failed: jest.fn() }
    const { client, warnings, startLogin } = await startRelay({ backend })
    await startLogin()
    expect(kickOf(client, 'login')).toBe('The server behind this proxy is offline or cannot be reached.')
    expect(warnings).toEqual([expect.stringContaining('refused by backend.test')])
    expect(backend.failed).toHaveBeenCalled()
  })

  test('an online-mode backend', async () => {
    const { client, server, reach } = await startRelay()
    await reach('login')
    await server.send('login', 'encryption_begin', { serverId: '', publicKey: noise(162), verifyToken: noise(4) })
    expect(kickOf(client, 'login')).toMatch(/online mode/)
    expect(server.hungUpOn).toBe(true)
  })

  test.each([
    ['1.21.8', 'login'],
    ['1.21.8', 'configuration'],
    ['1.21.8', 'play'],
    ['1.20.2', 'configuration'],
    ['1.8.8', 'play'],
    ['1.7.10', 'play'],
  ] as const)('a lost backend, on %s in %s', async (version, state) => {
    const { client, server, manager, reach } = await startRelay({ client: version })
    await reach(state)
    await server.sendRaw(Buffer.of(50, 1, 2))
    await server.hangUp()
    expect(kickOf(client, state)).toBe('The proxy lost its connection to the server.')
    expect(manager.getConnections()).toEqual([])
  })

  test('a backend lost as it starts a new configuration', async () => {
    const { client, server, reach } = await startRelay()
    await reach('play')
    await server.send('play', 'start_configuration')
    await server.hangUp()
    client.next('play')
    expect(kickOf(client, 'configuration')).toMatch(/lost its connection/)
  })

  test('a backend lost inside a bundle, which is closed first', async () => {
    const { client, server, reach } = await startRelay()
    await reach('play')
    await server.send('play', 'bundle_delimiter')
    await server.hangUp()
    expect([client.next('play').name, client.next('play').name]).toEqual(['bundle_delimiter', 'bundle_delimiter'])
    expect(kickOf(client, 'play')).toMatch(/lost its connection/)
  })

  test("the backend's own kick, and no other", async () => {
    const { client, server, backend, warnings, reach } = await startRelay()
    await reach('login', 256)
    void server.send('login', 'disconnect', { reason: '{"text":"Outdated client"}' })
    await server.hangUp()
    expect([kickOf(client, 'login'), warnings]).toEqual(['Outdated client', []])
    expect(backend.failed).toHaveBeenCalled()
  })

  describe('a kick that a step holds when the backend leaves', () => {
    async function holdKick() {
      const { v1_21_6, v1_21_7 } = ProtocolVersion
      const holding = step(v1_21_6, v1_21_7, {
        serverbound: {
          ping_request: (packet, { hold }) => (hold('clientbound', { packets: 9, bytes: 999 }), packet),
          pong: (packet, { release }) => (release('clientbound'), packet),
        },
      })
      const addons = [(host: ViaManager) => host.getProtocolManager().registerProtocol(holding, v1_21_7, v1_21_6)]
      const { client, server, reach } = await startRelay({ server: '1.21.6', addons })
      await reach('play')
      await client.send('play', 'ping_request', { id: 1n })
      await server.send('play', 'kick_disconnect', { reason: nbtText('Banned') })
      await server.hangUp()
      expect(client.hungUpOn).toBe(false)
      return client
    }

    test('once it is released', async () => {
      const client = await holdKick()
      await client.send('play', 'pong', { id: 1 })
      expect(kickOf(client, 'play')).toBe('Banned')
    })

    test('or else of the loss', async () => {
      const client = await holdKick()
      await elapse(3000)
      expect(kickOf(client, 'play')).toMatch(/lost its connection/)
    })
  })
})

describe('limits on frames', () => {
  test.each([
    ['before the handshake', null, 1024],
    ['in login', 'login', 8192],
  ] as const)('%s', async (_, state, limit) => {
    const { client, warnings, reach } = await startRelay()
    if (state) await reach(state)
    await client.sendRaw(varint(limit + 1))
    expect(client.hungUpOn).toBe(true)
    expect(warnings).toEqual([expect.stringMatching(`Bad data from the client: .* over the limit of ${limit}$`)])
  })

  test('let the answer to a login query be large', async () => {
    const { client, server, reach } = await startRelay()
    await reach('login')
    await server.send('login', 'login_plugin_request', { messageId: 1, ...payload(1) })
    await client.send('login', 'login_plugin_response', { messageId: 1, data: Buffer.alloc(1024 * 1024) })
    expect(server.next('login').data).toHaveLength(1024 * 1024)
  })

  test('kick a player for whom a packet is too large without compression', async () => {
    const { client, server, warnings, reach } = await startRelay({ compressionThreshold: -1 })
    await reach('play', 256)
    await server.send('play', 'custom_payload', payload(3_000_000))
    expect(kickOf(client, 'play')).toMatch(/over the limit of 2097151/)
    expect(warnings).toHaveLength(1)
  })
})

describe('time-outs', () => {
  test('of the handshake hold against a trickle', async () => {
    const { client, warnings } = await startRelay()
    await elapse(9999)
    await client.sendRaw(Buffer.of(20, 0))
    expect(client.hungUpOn).toBe(false)
    await elapse(1)
    expect(client.hungUpOn).toBe(true)
    expect(warnings).toEqual([expect.stringContaining('the handshake took more than 10000 ms')])
  })

  test('of the login', async () => {
    const { client, reach } = await startRelay({ timeouts: { read: 99_000 } })
    await reach('login')
    await elapse(30_000)
    expect(kickOf(client, 'login')).toBe('Timed out: the login took more than 30000 ms')
  })

  test('of the connection, which is closed if it comes late', async () => {
    let connected!: (link: any) => void
    const connect = () => new Promise<any>((resolve) => (connected = resolve))
    const { client, startLogin } = await startRelay({ backend: { connect } })
    await startLogin()
    await elapse(5000)
    expect(kickOf(client, 'login')).toMatch(/offline/)
    const stream = new PassThrough()
    connected({ stream })
    await settle()
    expect(stream.destroyed).toBe(true)
  })

  test.each(['client', 'server'] as const)('of a silent %s', async (silent) => {
    const { client, server, reach } = await startRelay()
    await reach('play')
    await elapse(29_000)
    await (silent === 'client' ? server : client).send('play', 'keep_alive', { keepAliveId: 1n })
    if (silent === 'client') client.next('play')
    await elapse(1000)
    expect(kickOf(client, 'play')).toBe(`Timed out: the ${silent} sent nothing for 30000 ms`)
  })

  test('of a peer that never hangs up', async () => {
    const { relay, client, server, reach } = await startRelay()
    await reach('play')
    relay.close('Bye')
    await elapse(9999)
    expect([kickOf(client, 'play'), client.stream.destroyed]).toEqual(['Bye', false])
    await elapse(1)
    expect([client.stream.destroyed, server.stream.destroyed]).toEqual([true, true])
  })
})

test("a client's last packets reach the server before it is hung up on", async () => {
  const { client, server, manager, warnings, reach } = await startRelay()
  await reach('play')
  void client.send('play', 'custom_payload', payload(5))
  await client.hangUp()
  expect(server.next('play')).toMatchObject(payload(5))
  expect([server.hungUpOn, manager.getConnections(), warnings]).toEqual([true, [], []])
})
