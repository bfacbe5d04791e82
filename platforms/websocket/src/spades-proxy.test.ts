import { once } from 'node:events'
import { WebSocket, type ClientOptions } from 'ws'
import { ownServer, SpadesVersion, type SpadesPlayer } from '@viahost/spades'
import { startSpadesWebSocketProxy, type SpadesWebSocketProxyOptions } from './index'
import { cleanUp, createLogger, until, warnings } from './proxy.fixture'

// The backend is in this process. The command's tests put an ENet server there.
async function start(options: Omit<Partial<SpadesWebSocketProxyOptions>, 'server'> = {}) {
  const players: SpadesPlayer[] = []
  const backend = ownServer(SpadesVersion.v0_75, (player) => {
    players.push(player)
    player.on('set_tool', (fields) => player.send('set_tool', fields))
  })
  const proxy = await startSpadesWebSocketProxy({ listen: '127.0.0.1:0', backend, createLogger, ...options })
  cleanUp(proxy.close)
  async function visit(query = '', clientOptions?: ClientOptions) {
    const socket = new WebSocket(proxy.url + query, clientOptions)
    const closed = new Promise((resolve) => socket.on('close', resolve))
    cleanUp(() => socket.terminate())
    await once(socket, 'open')
    return Object.assign(socket, { closed })
  }
  return { proxy, players, visit }
}

test("the query gives a visitor's connect data, and the host's client version is the default", async () => {
  const { players, visit } = await start({ clientVersion: 'chat-r2' })
  for (const query of ['', '/?connect=4', '/?connect=3']) await visit(query)
  expect(players.map(({ connection }) => connection.clientVersion?.name)).toEqual(['chat-r2', '0.76', 'chat-r2'])
  for (const query of ['/?connect=5', '/?connect=0.75']) expect(await (await visit(query)).closed).toBe(4003)
})

test('reasons travel as close codes from 4000, both ways', async () => {
  const { proxy, players, visit } = await start({ maxPlayers: 4 })
  const [banned, odd, leaving, staying] = [await visit(), await visit(), await visit(), await visit()]
  expect(await (await visit()).closed).toBe(4004)
  players[0].disconnect(1)
  players[1].disconnect(70_000)
  leaving.close(4007)
  const left = new Promise((resolve) => players[2].onClose(resolve))
  expect(await Promise.all([banned.closed, odd.closed, left])).toEqual([4001, 4000, 7])
  await proxy.close()
  expect(await staying.closed).toBe(4010)
})

test.each([
  ['text', 4010, 'sent a text message'],
  [Buffer.alloc(0), 4010, 'sent an empty packet'],
  [Buffer.alloc(65_537), 1009, 'Max payload size exceeded'],
])('bad message %# ends only its own connection', async (message, code, problem) => {
  const { visit } = await start()
  const [bystander, offender] = [await visit(), await visit()]
  offender.send(message)
  expect(await offender.closed).toBe(code)
  expect(warnings).toEqual([expect.stringContaining(problem)])
  bystander.send(Buffer.of(7, 0, 1))
  expect((await once(bystander, 'message'))[0]).toEqual(Buffer.of(7, 0, 1))
})

test('a visitor who reads too slowly is disconnected', async () => {
  const { players, visit } = await start({ maxQueuedBytes: 100_000 })
  const socket = await visit()
  socket.pause()
  const [{ connection, send }] = players
  for (let count = 0; count < 2_000 && !connection.closed; count++) send('map_chunk', { data: Buffer.alloc(8192) })
  expect(warnings).toEqual([expect.stringContaining('reads too slowly: more than 100000 bytes')])
  socket.resume()
  expect(await socket.closed).toBe(4010)
})

test('a visitor who answers no ping is disconnected, and one who does stays', async () => {
  const { players, visit } = await start({ pingIntervalMs: 10, pingTimeoutMs: 300 })
  let pings = 0
  ;(await visit()).on('ping', () => pings++)
  expect(await (await visit('', { autoPong: false })).closed).toBe(4010)
  await until(() => pings >= 2)
  expect(players.map(({ connection }) => connection.closed)).toEqual([false, true])
})
