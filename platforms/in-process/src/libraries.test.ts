// Bots and servers share a file, since each file compiles the libraries' codecs anew.
import { once } from 'node:events'
import * as net from 'node:net'
import { connectOverTcp, ScriptedClient } from '@viahost/testkit'
import { translateClient, translateServer } from './index'
import { cleanUp, fakeSessionServer, host, libraryClient, libraryServer, protocol, quiet } from './peers.fixture'
import { strictServer, tradePayloads, until, warnings } from './peers.fixture'

const mineflayer = require('mineflayer')

describe('translateClient', () => {
  async function translated(options: object, hostOptions = {}) {
    const result = await translateClient({ host, username: 'tester', ...options }, { ...quiet, ...hostOptions })
    cleanUp(() => result.viahost.close())
    return result
  }

  const playing = (listener: { servers: readonly any[] }) =>
    listener.servers.find((each) => each.received('login_start')[0])

  test.each([
    ['1.21.8', '1.20.1', 772],
    ['1.21.8', '1.8.8', 772],
    [false, '1.21.4', 775],
  ])('mineflayer with version %s plays on a strict %s server', async (version, serverVersion, expected) => {
    const listener = await strictServer(serverVersion)
    const options = await translated({ port: listener.port, version, physicsEnabled: false })
    const bot = mineflayer.createBot(options)
    cleanUp(() => bot._client.socket.destroy())
    await until(() => bot.entity && bot.blockAt(bot.entity.position.offset(0, -1, 0))?.name === 'stone')
    bot.chat('hello')
    const server = playing(listener)
    expect((await server.waitFor(serverVersion === '1.8.8' ? 'chat' : 'chat_message')).message).toBe('hello')

    const { manager } = options.viahost
    expect([bot.protocolVersion, manager.getAPI().getPlayerVersion(bot)]).toEqual([expected, expected])
    expect(manager.getAPI().getConnection(bot._client)).toMatchObject({ clientSide: true, username: 'tester' })
    expect(bot._client.compressor).toBeNull()
    server.assertClean()
    expect(warnings).toEqual([])
  })

  test("a status ping shows the server under the client's protocol", async () => {
    const { port, servers } = await strictServer('1.20.1')
    const options = await translated({ port, version: '1.21.8' }, { serverVersion: '1.20.1' })
    expect(await protocol.ping(options)).toMatchObject({ version: { protocol: 772 }, latency: expect.any(Number) })
    expect(servers.map((server) => server.received('set_protocol')[0].protocolVersion)).toEqual([763])
  })

  test('in online mode the wire is encrypted, and the translation is not', async () => {
    const secrets = fakeSessionServer()
    const { port, players } = await libraryServer('1.20.1', { 'online-mode': true })
    const options = await translated({ port, version: '1.21.8' })
    const client = libraryClient(options)
    await until(() => players.length === 1)
    players[0].write('login', { ...require('minecraft-data')('1.20.1').loginPacket, entityId: 1 })
    await until(() => client.state === 'play')
    expect(await tradePayloads(client, players[0])).toEqual(['down', 'up'])
    expect([secrets.length, players[0].cipher !== null, client.cipher]).toEqual([1, true, null])
    expect(options.viahost.manager.getAPI().getConnection(client)!.channel.pipeline.names()).toEqual([
      'encryption',
      'frames',
      'compression',
      'negotiation',
      'via-codec',
    ])
  })

  test("the bot's own connect function and fake host are kept, for the ping too", async () => {
    const listener = await strictServer('1.20.1')
    const connect = jest.fn((client: any) => client.setSocket(net.connect(listener.port, host)))
    const fakeHost = 'play.test\u0000127.0.0.1\u0000id'
    libraryClient(await translated({ host: 'elsewhere.test', version: '1.21.8', connect, fakeHost }))
    await until(() => playing(listener))
    expect(connect).toHaveBeenCalledTimes(2)
    expect(playing(listener).received('set_protocol')).toMatchObject([{ protocolVersion: 763, serverHost: fakeHost }])
  })

  test('a given stream serves one connection', async () => {
    const listener = await strictServer('1.20.1')
    const stream = net.connect(listener.port, host)
    await expect(translateClient({ stream })).rejects.toThrow('serverVersion: is needed with `stream`')
    const options = await translated({ stream, version: '1.21.8' }, { serverVersion: 763 })
    await once(libraryClient(options), 'login')
    expect(await once(libraryClient(options), 'error')).toMatchObject([
      { message: expect.stringMatching(/has been used/) },
    ])
  })

  test('the handshake names the host that an SRV record leads to', async () => {
    const listener = await strictServer('1.20.1')
    const resolver = {
      resolveSrv: async () => [{ name: 'node.test', port: listener.port, priority: 0, weight: 0 }],
      lookup: async () => [host],
    }
    libraryClient(await translated({ host: 'game.test', version: '1.21.8' }, { resolver }))
    await until(() => playing(listener))
    expect(playing(listener).received('set_protocol')).toMatchObject([
      { serverHost: 'node.test', serverPort: listener.port },
    ])
  })

  test('a client with no path to the server is told which versions can join', async () => {
    const { port } = await strictServer('1.21.4')
    const [{ reason }] = await once(libraryClient(await translated({ port, version: '1.20.1' })), 'disconnect')
    expect(reason).toMatch(/1\.20 cannot join this 1\.21\.4 server/)
  })

  test('an unreachable server, or a closed host, is an error of that client alone, which then ends', async () => {
    const connect = (client: any) => client.emit('error', new Error('no route'))
    const options = await translated({ connect, version: '1.21.8' })
    for (const cause of ['no route', 'its host has been closed']) {
      const events: string[] = []
      libraryClient(options)
        .on('error', (error: Error) => events.push(error.message))
        .on('end', () => events.push('end'))
      await until(() => events.includes('end'))
      expect(events).toEqual([`Could not reach the server: ${cause}`, 'end'])
      await options.viahost.close()
    }
  })

  test.each([
    [{ realms: {} }, {}, 'realms: is not supported'],
    [{}, { serverVersion: '1.99' }, 'serverVersion: "1.99" is not a release'],
    [{}, { connectTimeoutMs: 0 }, 'connectTimeoutMs: must be from 1'],
  ])('refuses %j with %j', (options, hostOptions, message) =>
    expect(translateClient(options, hostOptions)).rejects.toThrow(message),
  )
})

describe('translateServer', () => {
  async function translatedServer(version: string, options = {}) {
    const started = await libraryServer(version, options)
    const viahost = await translateServer(started.server, quiet)
    cleanUp(() => viahost.close())
    return { ...started, viahost, api: viahost.manager.getAPI() }
  }

  test("clients of several versions join one server, and the API takes the server's own players", async () => {
    const { port, players, api, viahost } = await translatedServer('1.21.4')
    for (const [index, version] of ['1.21.4', '1.21.8'].entries()) {
      const client = libraryClient({ host, port, version })
      await until(() => players[index] && client.state === 'play')
      expect(await tradePayloads(client, players[index])).toEqual(['down', 'up'])
      expect(client.compressionThreshold).toBe(256)
      expect(players[index].socket).toMatchObject({ remoteAddress: host, remotePort: client.socket.localPort })
    }
    expect(players.map((player) => [player.protocolVersion, api.getPlayerVersion(player)])).toEqual([
      [769, 769],
      [769, 772],
    ])
    expect(api.getConnection(players[1])).toMatchObject({ clientSide: false, username: 'tester' })
    expect(api.getConnection({ socket: {} })).toBeNull()
    expect(api.getServerVersion().supportedProtocolVersions().map(String)).toEqual(['1.21.4'])
    expect([viahost.manager.getPlatform().isProxy(), warnings]).toEqual([false, []])

    players[1].end('Bye')
    await until(() => api.getConnection(players[1]) === null)
    expect(api.getPlayerVersion(players[0])).toBe(769)
  })

  test('uninjecting kicks the players and leaves the server as it was', async () => {
    const { server, port, players } = await libraryServer('1.21.4')
    const state = () => [server.listeners('connection'), Object.keys(server.socketServer), server.socketServer.emit]
    const listedAs = async () => (await protocol.ping({ host, port, version: '1.21.8' })).version.protocol
    const before = state()
    const viahost = await translateServer(server, quiet)
    await expect(translateServer(server, quiet)).rejects.toThrow('already has a host')
    expect(await listedAs()).toBe(772)

    const client = libraryClient({ host, port, version: '1.21.8' })
    await until(() => players[0] && client.state === 'play')
    const [[kick]] = await Promise.all([once(client, 'kick_disconnect'), once(players[0], 'end'), viahost.close()])
    expect(JSON.stringify(kick)).toContain('The host is shutting down')
    expect(state()).toEqual(before)
    expect(await listedAs()).toBe(769)

    const again = await translateServer(server, quiet)
    cleanUp(() => again.close())
    expect(await listedAs()).toBe(772)
  })

  test('in online mode the server authenticates, and the cipher is between the translation and the wire', async () => {
    const secrets = fakeSessionServer()
    const { port, players, api } = await translatedServer('1.21.4', { 'online-mode': true })
    const client = libraryClient({ host, port, version: '1.21.8' })
    await until(() => players[0] && client.state === 'play')
    expect(await tradePayloads(client, players[0])).toEqual(['down', 'up'])
    expect([secrets.length, client.cipher !== null, players[0].cipher]).toEqual([1, true, null])
    const connection = api.getConnection(players[0])!
    expect(connection.uuid).toBe('01234567-89ab-4def-8123-456789abcdef')
    expect(connection.channel.pipeline.names()).toEqual([
      'encryption',
      'frames',
      'compression',
      'negotiation',
      'via-codec',
    ])
  })

  test('a strict client of the newest version finds no fault with the login of a 1.20.1 server', async () => {
    const { server, port } = await translatedServer('1.20.1')
    const { loginPacket } = require('minecraft-data')('1.20.1')
    server.on('playerJoin', (player: any) => player.write('login', { ...loginPacket, entityId: 1 }))
    const client = new ScriptedClient('26.1')
    const socket = await connectOverTcp(client, port)
    cleanUp(() => socket.destroy())
    client.join()
    await client.waitFor('login', () => true, 60_000)
    client.assertClean()
  })

  test('a ping from before 1.7 is answered by the server', async () => {
    const { port } = await translatedServer('1.21.4', { motd: 'Old times' })
    const socket = net.connect(port, host)
    socket.write(Buffer.of(0xfe, 0x01, 0xfa))
    const answer = Buffer.concat(await socket.toArray())
    expect(answer.subarray(3).swap16().toString('utf16le').split('\0')).toEqual([
      '§1',
      '769',
      '1.21.4',
      'Old times',
      '0',
      '20',
    ])
  })

  test('what is no server, or has no one version, is refused', async () => {
    await expect(translateServer({} as never)).rejects.toThrow(
      "Expected a server from minecraft-protocol's createServer",
    )
    const server = { socketServer: {}, mcversion: { version: 769 }, options: { version: false } }
    await expect(translateServer(server as never)).rejects.toThrow('`version: false`')
  })
})
