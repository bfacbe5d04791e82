import { once } from 'node:events'
import * as net from 'node:net'
import { connectOverTcp, ScriptedClient } from '@viahost/testkit'
import { translateServer } from './index'
import { cleanUp, fakeSessionServer, host, libraryClient, libraryServer, protocol, quiet } from './peers.fixture'
import { tradePayloads, until, warnings } from './peers.fixture'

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
  await expect(translateServer({} as never)).rejects.toThrow("Expected a server from minecraft-protocol's createServer")
  const server = { socketServer: {}, mcversion: { version: 769 }, options: { version: false } }
  await expect(translateServer(server as never)).rejects.toThrow('`version: false`')
})
