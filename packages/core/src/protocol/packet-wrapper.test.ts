import { boot, connect, v } from '../host.fixture'
import type { PacketType } from '../index'

const title: PacketType = { version: v(5), direction: 'clientbound', state: 'play', id: 1, name: 'title' }
const chat: PacketType = { ...title, direction: 'serverbound', name: 'chat' }
const body = Buffer.from('hi')

async function setUp() {
  const { manager, protocols } = await boot()
  return { protocols, ...connect(manager) }
}

test('a typed packet goes through the translator, in its own direction only', async () => {
  const { protocols, connection, channel } = await setUp()
  protocols.createPacketWrapper(title, body, connection).send()
  protocols.createPacketWrapper(chat, null, connection).sendToServer()
  expect(() => protocols.createPacketWrapper(chat, body, connection).send()).toThrow('chat is serverbound')
  expect([channel.wire, channel.application]).toEqual([['v5 title hi'], ['v5 chat ']])
})

test('a bare id or none goes out untranslated', async () => {
  const { protocols, connection, channel } = await setUp()
  for (const id of [0, 127, 128, 300, null]) protocols.createPacketWrapper(id, body, connection).send()
  protocols.createPacketWrapper(2, null, connection).sendToServer()
  expect(channel.wire).toEqual(['\x00hi', '\x7fhi', '\x80\x01hi', '\xac\x02hi', 'hi'])
  expect(channel.application).toEqual(['\x02'])
  expect(protocols.createPacketWrapper(null, body, connection).id).toBe(-1)
})

test('refuses impossible ids and empty packets', async () => {
  const { protocols, connection } = await setUp()
  for (const id of [-2, 1.5, 2 ** 31])
    expect(() => protocols.createPacketWrapper(id, body, connection)).toThrow(`${id}`)
  expect(() => protocols.createPacketWrapper(null, null, connection).send()).toThrow('no id and no body')
})

test('nothing is sent after close', async () => {
  const { protocols, connection, channel } = await setUp()
  channel.close()
  for (const type of [title, 1]) protocols.createPacketWrapper(type, body, connection).send()
  expect(channel.wire).toEqual([])
})

test('a transformer sends the types that it was given, and no others', async () => {
  const { protocols, connection, channel } = await setUp()
  const both = protocols.createPacketTransformer(v(5), [title], [chat])
  both.send(connection, { ...title }, body)
  both.send(connection, chat, body)
  const serverbound = protocols.createPacketTransformer(v(5), null, [chat])
  expect(() => serverbound.send(connection, title, body)).toThrow('title (v5, play, clientbound) is not among')
  expect([channel.wire, channel.application]).toEqual([['v5 title hi'], ['v5 chat hi']])
})

test('a transformer needs real types of its version', async () => {
  const { protocols } = await setUp()
  expect(() => protocols.createPacketTransformer(v(5), null, null)).toThrow('both are null')
  expect(() => protocols.createPacketTransformer(v(5), [], null)).toThrow('clientbound packet types is empty')
  expect(() => protocols.createPacketTransformer(v(5), [chat], null)).toThrow('is not a clientbound packet of v5')
  expect(() => protocols.createPacketTransformer(v(6), null, [chat])).toThrow('is not a serverbound packet of v6')
})
