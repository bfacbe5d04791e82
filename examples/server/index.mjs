// A flying-squid server of 1.20.1 takes newer clients, and greets each with the version that it really has.
import assert from 'node:assert'
import { on, once } from 'node:events'
import flyingSquid from 'flying-squid'
import minecraftProtocol from 'minecraft-protocol'
import { translateServer } from 'viahost/in-process'

const host = '127.0.0.1'
const server = flyingSquid.createMCServer({
  host,
  port: 0,
  version: '1.20.1',
  'online-mode': false,
  'max-players': 10,
  'view-distance': 1,
  'player-list-text': { header: { text: 'viahost' }, footer: { text: 'example' } },
  gameMode: 1,
  difficulty: 1,
  generation: { name: 'superflat', options: {} },
  plugins: {},
  noConsoleOutput: true,
})
const ready = once(server, 'ready')

const viahost = await translateServer(server)
server.on('newPlayer', (player) => {
  const version = viahost.manager.getAPI().getPlayerProtocolVersion(player)
  player.on('spawned', () => player.chat(`You play on ${version}`))
})
await ready

const client = minecraftProtocol.createClient({ host, port: server.listeningPort, version: '1.21.4', username: 'Alex' })
for await (const [{ content }] of on(client, 'system_chat', { close: ['end'] })) {
  const [greeting] = /You play on [\d.]+/.exec(JSON.stringify(content)) ?? []
  if (!greeting) continue
  console.log(`Alex reads: ${greeting}`)
  assert.equal(greeting, 'You play on 1.21.4')
  await viahost.close()
  // flying-squid never stops its timers.
  process.exit(0)
}
assert.fail('The server hung up before its greeting')
