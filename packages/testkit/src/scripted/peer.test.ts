import { vanillaRegistries } from '../game/vanilla-registries'
import { PEER_VERSIONS, V } from '../game/versions'
import { Session } from '../rules/test-support'

test.each(PEER_VERSIONS)('a $name client and server have nothing against each other', (version) => {
  // Registries that are given travel with their bodies.
  const session = new Session(version, { registries: vanillaRegistries(version) })
  const { client, server } = session
  const floor = version.protocol < V.v1_18 ? 0 : -64
  expect(client.judge.blockAt(8, floor + 15, 8).name).toBe('stone')
  expect(client.position).toMatchObject({ x: 8.5, y: floor + 16 })
  client.chat('Hello')
  client.chat('/help')
  client.tick({ x: 9 })
  session.toClient('keep_alive').toServer('block_dig', { status: 0 })
  server.respawn()
  server.respawn('the_nether')
  expect(client.judge.chunk(0, 0).sections).toHaveLength(16)
  if (version.protocol > 763) server.reconfigure()
  expect(session.objections).toBe('')
  expect([...client.judge.warnings, ...server.judge.warnings]).toEqual([])
  expect(client.received('login')).toHaveLength(version.protocol > 763 ? 2 : 1)
  expect(server.received(version.protocol < V.v1_19 ? 'chat' : 'chat_message')[0].message).toBe('Hello')
})

test('entries of an agreed pack travel without bodies', () => {
  const session = new Session('1.21.4')
  expect(session.client.received('registry_data')[0].entries[0].value).toBeUndefined()
  expect(session.objections).toBe('')
})

test.each([
  ['1.21', ['teleport_confirm', 'position_look']],
  ['1.21.2', ['position_look', 'teleport_confirm']],
  ['1.21.4', ['teleport_confirm', 'position_look']],
])('a %s client answers a teleport in its own order', (version, order) => {
  const { server } = new Session(version)
  server.teleport(1, 2, 3)
  expect(server.log.slice(-2).map(({ name }) => name)).toEqual(order)
})

test('waiting resolves on a later packet and names one that never comes', async () => {
  const session = new Session('1.21')
  const waiting = session.client.waitFor('ping', ({ id }) => id === 2)
  session.toClient('ping', { id: 1 }).toClient('ping', { id: 2 })
  await expect(waiting).resolves.toEqual({ id: 2 })
  await expect(session.client.waitFor('camera', undefined, 1)).rejects.toThrow('No camera')
})
