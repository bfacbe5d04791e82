import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { WebSocket } from 'ws'
import { startEnetServer } from '@viahost/enet'
import { main } from './main'

const BUILT_COMMAND = path.join(__dirname, '../../../dist/packages/cli/src/bin.js')
const cleanups: (() => unknown)[] = []
afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())))

async function run(line: string) {
  const child = spawn(process.execPath, [BUILT_COMMAND, ...line.split(' '), '--listen', '127.0.0.1:0'])
  cleanups.push(() => child.kill('SIGKILL'))
  const [announcement] = await once(child.stdout, 'data')
  return { child, address: /^Listening on (\S+), in front of/.exec(announcement)![1] }
}

test('a browser joins an ENet server through both commands, one packet to a message', async () => {
  const color = { blue: 0, green: 0, red: 0 }
  const server = await startEnetServer({
    listen: '127.0.0.1:0',
    onPlayer(player) {
      player.on('chat_message', (chat) => {
        player.send('chat_message', { ...chat, text: `${player.connection.clientVersion} ${chat.text}` })
      })
      player.send('map_start', { size: 100_000 })
      player.send('map_chunk', { data: Buffer.alloc(100_000, 1) })
      const teams = { firstTeamColor: color, secondTeamColor: color, firstTeamName: 'A', secondTeamName: 'B' }
      player.send('state_data', { playerId: 7, fogColor: color, ...teams, mode: { kind: 'tc', territories: [] } })
    },
  })
  cleanups.push(server.close)
  const enet = await run(`enet --target ${server.address} --target-version 0.76 --client-version chat-r1`)
  const front = await run(
    `websocket --target enet://${enet.address} --target-version chat-r1 --client-version chat-r2 --path /aos --max-players 1`,
  )

  const socket = new WebSocket(front.address)
  const closed = once(socket, 'close')
  const messages: Buffer[] = []
  await new Promise((resolve) =>
    socket.on('message', (message: Buffer) => {
      messages.push(message)
      if (message[0] === 15) socket.send(Buffer.from('\x11\x01hi'))
      if (message[0] === 17) resolve(null)
    }),
  )
  expect(messages.map((message) => [message[0], message.length]).slice(0, 2)).toEqual([
    [18, 5],
    [19, 100_001],
  ])
  expect(messages[3]).toEqual(Buffer.from('\x11\x01\x07\x07\x000.76 hi'))
  expect((await once(new WebSocket(front.address), 'close'))[0]).toBe(4004)

  for (const { child } of [enet, front]) {
    child.kill('SIGTERM')
    expect(await once(child, 'exit')).toEqual([0, null])
  }
  expect((await closed)[0]).toBe(4010)
  expect(messages[4].subarray(4).toString()).toBe('The host is shutting down')
}, 60_000)

test.each([
  [
    'enet --target 127.0.0.1 --client-version 1.8',
    '--client-version: "1.8" is not one of 0.75, 0.76, chat-r1, chat-r2',
  ],
  ['enet --target 127.0.0.1 --connect-timeout soon', '--connect-timeout: must be a whole number from 1 to 30000'],
  ['enet --target 127.0.0.1 --max-queued-bytes 0', '--max-queued-bytes: must be a whole number'],
  ['websocket --target enet://127.0.0.1:0', '--target: "enet://127.0.0.1:0" has no port'],
  ['websocket --target aos://16777343 --compression-threshold 1', '--compression-threshold is not for an ENet target'],
  ['websocket --target 127.0.0.1 --client-version 0.76', '--client-version is only for an enet:// or aos:// target'],
])('%s is a usage error', async (line, problem) => {
  const error = jest.fn()
  expect(await main(line.split(' '), { log() {}, error })).toBe(2)
  expect(error.mock.calls[0][0]).toContain(problem)
})
