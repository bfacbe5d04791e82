import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { SpadesVersion, type SpadesPlayer } from '@viahost/spades'
import { readAddress } from './address'
import { startEnetProxy, startEnetServer, type EnetServerOptions } from './index'
import {
  bytes,
  cleanups,
  connect,
  echoBehindProxy,
  expectEcho,
  openHost,
  proxyTo,
  recordingLogger,
} from './peers.fixture'
import { until, Watched } from './peers.fixture'

async function serve(options: EnetServerOptions<any>) {
  const { warnings, createLogger } = recordingLogger()
  const server = await startEnetServer({ listen: '127.0.0.1:0', createLogger, ...options })
  cleanups.push(server.close)
  return { ...server, warnings }
}

describe('a program that is the server', () => {
  test('handles typed packets of its own version, from clients of others', async () => {
    const closed = jest.fn()
    const server = await serve({
      version: SpadesVersion.v0_76,
      onPlayer(player: SpadesPlayer<'0.76'>) {
        player.onClose(closed)
        player.on('map_cached', ({ cached }) => cached || player.send('map_chunk', { data: bytes('map') }))
        player.on('hit', ({ playerId }) => {
          player.send('player_left', { playerId }, { channel: 1, mode: 'unsequenced' })
        })
        player.on('change_team', () => player.disconnect(1))
        player.send('map_start', { size: 3, crc32: 1, name: 'tiny' })
      },
    })
    const client = await connect(server.port, 3)
    expect([await client.next(), await client.next()]).toEqual([bytes(18, 3, 0, 0, 0), bytes(19, 'map')])
    client.send(bytes(5, 9, 1))
    expect(await client.next()).toEqual(bytes(20, 9))
    expect(client.deliveries.at(-1)).toEqual({ channel: 1, mode: 'unsequenced' })
    client.send(bytes(29, 0, 1))
    expect(await client.reason()).toBe(1)
    expect(closed.mock.calls).toEqual([[1]])
    expect(server.manager.getPlatform().isProxy()).toBe(false)
  })

  test('loses only the player whose listener throws or rejects', async () => {
    const server = await serve({
      onPlayer(player: SpadesPlayer) {
        player.on('hit', () => player.send('restock', { playerId: -1 }))
        player.on('change_team', () => Promise.reject(new Error('No such team')))
        player.on('set_tool', (fields) => player.send('set_tool', fields))
      },
    })
    const clients = [await connect(server.port), await connect(server.port), await connect(server.port)]
    for (const [index, id] of [5, 29, 7].entries()) {
      clients[index].send(bytes(id, 0, 1))
      if (id !== 7) expect(await clients[index].reason()).toBe(10)
    }
    expect(await clients[2].next()).toEqual(bytes(7, 0, 1))
    expect(server.warnings).toEqual([
      expect.stringContaining('restock: playerId'),
      expect.stringContaining('No such team'),
    ])
  })

  test('may close from within a listener', async () => {
    const server: any = await serve({ onPlayer: (player: SpadesPlayer) => player.on('hit', () => server.close()) })
    const client = await connect(server.port)
    client.send(bytes(5, 0, 0))
    expect(await client.reason()).toBe(10)
  })
})

test('a channel that the server lacks becomes its last', async () => {
  const peers: Watched[] = []
  const server: any = await openHost((link) => peers.push(new Watched(link)))
  cleanups.push(() => server.close())
  const CHANNEL_LIMIT_AT = 44
  server.library.native.HEAPU32[(server.host + CHANNEL_LIMIT_AT) >> 2] = 1
  const client = await connect((await proxyTo(server.address.port)).port)
  client.link.send(bytes(64), { channel: 1, mode: 'reliable' })
  expect(await until(() => peers[0]?.deliveries[0])).toEqual({ channel: 0, mode: 'reliable' })
})

test('a process can hold more than 62 hosts, and goes on working once the heap has grown', async () => {
  const hosts = await Promise.all(Array.from({ length: 70 }, () => openHost()))
  const { native } = hosts[0].library
  const before = native.HEAPU8.length
  native._malloc(before)
  expect(native.HEAPU8.length).toBeGreaterThan(before)
  await expectEcho(await connect((await echoBehindProxy()).port))
  await Promise.all(hosts.map((host) => host.close()))
})

test('the library loads only when ENet starts, silently, and adds no listener to the process', () => {
  const program = `
    const fs = require('node:fs'), read = fs.readFileSync
    let loads = 0
    fs.readFileSync = (file, ...rest) => (/enet.build/.test(file) && loads++, read(file, ...rest))
    process.on('warning', ({ message }) => console.log(message))
    const { startEnetServer } = require('viahost/enet')
    const before = loads
    startEnetServer({ listen: '127.0.0.1:0', onPlayer() {} }).then((server) => {
      console.log(before, loads, process.listenerCount('uncaughtException'))
      return server.close()
    })`
  const cwd = path.join(__dirname, '../../..')
  expect(execFileSync(process.execPath, ['-e', program], { cwd, encoding: 'utf8', timeout: 50_000 })).toBe('0 1 0\n')
})

test.each([
  ['localhost', { host: 'localhost', port: 32887 }],
  ['enet://127.0.0.1:5', { host: '127.0.0.1', port: 5 }],
  ['aos://16777343:32999', { host: '127.0.0.1', port: 32999 }],
])('%s is an address', (text, address) => expect(readAddress('target', text)).toEqual(address))

test('localhost is loopback, not every interface', async () => {
  expect((await proxyTo(9, { listen: 'localhost:0' })).host).toBe('127.0.0.1')
})

test.each([
  [{ target: '[::1]:32887' }, 'target: "[::1]:32887" is not HOST or HOST:PORT; ENet has no IPv6'],
  [{ target: '127.0.0.1:0' }, 'has no port from 1 to 65535'],
  [{ targetVersion: '1.8' }, 'targetVersion: "1.8" is not one of 0.75, 0.76, chat-r1, chat-r2'],
  [{ clientVersion: 2 }, 'clientVersion: 2 is not one of'],
  [{ maxPlayers: 1025 }, 'maxPlayers: must be a whole number from 1 to 1024'],
  [{ connectTimeoutMs: NaN }, 'connectTimeoutMs: must be a whole number'],
])('%j is refused', (options, problem) => expect(proxyTo(9, options)).rejects.toThrow(problem))

test('a port that is taken is refused, and so is a proxy that targets itself', async () => {
  const { address, close } = await proxyTo(9)
  await expect(proxyTo(9, { listen: address })).rejects.toThrow(/listen: cannot listen on .*EADDRINUSE/)
  await close()
  await expect(startEnetProxy({ listen: address, target: address })).rejects.toThrow('leads back to the proxy itself')
})
