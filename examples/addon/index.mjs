// Runs welcome.mjs in a proxy between a 1.20.1 server and a 1.21.4 client, and checks what the client is told.
import assert from 'node:assert'
import { on, once } from 'node:events'
import minecraftProtocol from 'minecraft-protocol'
import { withConfig } from 'viahost'
import { startProxy } from 'viahost/tcp'
import welcome from './welcome.mjs'

const host = '127.0.0.1'
const server = minecraftProtocol.createServer({ host, port: 0, version: '1.20.1', 'online-mode': false })
await once(server, 'listening')
const arrival = once(server, 'playerJoin')

const proxy = await startProxy({
  listen: `${host}:0`,
  target: `${host}:${server.socketServer.address().port}`,
  targetVersion: '1.20.1',
  addons: [withConfig(welcome, { greeting: 'Hello' })],
})

const client = minecraftProtocol.createClient({ host, port: proxy.port, version: '1.21.4', username: 'Alex' })
const chat = on(client, 'system_chat')
async function expectChat(pattern) {
  const [{ content }] = (await chat.next()).value
  const text = content.value.text?.value ?? content.value
  console.log(`Alex reads: ${text}`)
  assert.match(text, pattern)
}

const [player] = await arrival
player.write('login', {
  entityId: 1,
  isHardcore: false,
  gameMode: 0,
  previousGameMode: -1,
  worldNames: ['minecraft:overworld'],
  dimensionCodec: server.options.registryCodec,
  worldType: 'minecraft:overworld',
  worldName: 'minecraft:overworld',
  hashedSeed: 0n,
  maxPlayers: 1,
  viewDistance: 2,
  simulationDistance: 2,
  portalCooldown: 0,
})
await expectChat(/^Hello, Alex! You play on 1\.21\.4/)

for (const text of ['A spoiler', 'The weather']) player.write('system_chat', { content: JSON.stringify({ text }) })
await expectChat(/^The weather$/)

await proxy.manager.getCommandHandler().execute({ sendMessage: console.log }, 'say Good night')
await expectChat(/^Good night$/)

await proxy.close()
server.close()
