import { JoinEvent, LeaveEvent } from '@viahost/core'
import { bytes, floats, ints, stateData } from '../bytes.fixture'
import { joined } from '../host.fixture'
import { onSpadesPacket, SpadesVersion } from '../index'

const { v0_75, v0_76, chatR2 } = SpadesVersion

test('a packet that no step touches, or that nobody knows, goes on as the same bytes', async () => {
  const { toClient } = await joined('0.76', 'chat-r2')
  for (const packet of [bytes(19, 'map'), bytes(20, 1, 'more'), bytes(64, 0, 'extension')]) {
    expect(toClient(packet)[0]).toBe(packet)
  }
})

test('a translation travels as its packet did, and what a step adds travels reliably', async () => {
  const { client, server } = await joined('0.75', '0.76')
  const delivery = { channel: 1, mode: 'unsequenced' } as const
  server.says(bytes(18, ints(1, 2)), delivery)
  expect([client.deliveries, server.deliveries]).toEqual([[delivery], [{ channel: 0, mode: 'reliable' }]])
})

test.each([
  [bytes(), 'The client sent an empty packet'],
  [bytes(0, floats(1, 2)), 'chat-r1 serverbound position_data has 9 bytes, and needs 13'],
])('a client that sends %j is told why it is kicked', async (packet, problem) => {
  const { toClient, toServer, client, server, warnings, connection } = await joined('chat-r1', '0.75')
  toClient(stateData(7))
  expect(toServer(packet)).toEqual([])
  expect(client.got()).toEqual([bytes(17, 2, problem)])
  expect([client.closedWith, server.closedWith, connection.closed]).toEqual([10, 0, true])
  expect(warnings).toEqual([`Closing connection 1: ${problem}`])
})

test('a client that has no map yet is kicked without words', async () => {
  const { client, connection } = await joined('0.75', '0.75')
  connection.disconnect('Go')
  expect([client.got(), client.closedWith]).toEqual([[], 10])
})

test('a player joins with its name, and leaves', async () => {
  const { manager, toServer, client } = await joined('0.76', '0.75')
  const seen: string[] = []
  for (const key of [JoinEvent, LeaveEvent]) {
    manager.getEvents().on(key, ({ connection }) => seen.push(`${key.name} ${connection.username}`))
  }
  toServer(bytes(9, Buffer.alloc(11), 'Deuce\0'))
  client.events.closed(0)
  expect(seen).toEqual(['join Deuce', 'leave Deuce'])
})

test('listeners change and cancel packets in the version of their side', async () => {
  const { manager, toClient, warnings } = await joined('chat-r2', '0.75')
  const chat = { direction: 'clientbound', name: 'chat_message' } as const
  onSpadesPacket(manager, { ...chat, version: v0_75 }, (event) => {
    if (event.fields.text === 'spam') event.cancel()
    if (event.fields.text === 'bad') event.fields.playerId = 999
  })
  const stop = onSpadesPacket(manager, { ...chat, version: chatR2, side: 'client' }, ({ fields }) => {
    fields.parts[0].bold = true
  })
  expect(toClient(bytes(17, 1, 0, 'spam\0'))).toEqual([])
  expect(toClient(bytes(17, 1, 0, 'hi\0'))).toEqual([bytes(17, 0, 1, 2, 2, 'hi')])
  stop()
  expect(toClient(bytes(17, 1, 0, 'bad\0'))).toEqual([bytes(17, 0, 1, 3, 0, 'bad')])
  expect(warnings).toEqual([expect.stringContaining('playerId: must be an integer from 0 to 255')])
})

test("a program's packets in a third version are translated for their receiver alone", async () => {
  const { manager, connection, client, server } = await joined('0.75', 'chat-r1')
  const protocols = manager.getProtocolManager()
  const heard = jest.fn()
  onSpadesPacket(manager, { version: v0_75, direction: 'clientbound', name: 'map_start', side: 'client' }, heard)
  protocols.createPacketTransformer(chatR2).send(connection, 'chat_message', { type: 4, parts: [{ text: 'note' }] })
  protocols
    .createPacketTransformer(v0_76)
    .send(connection, 'map_start', { size: 5, crc32: 1, name: '' }, { event: false })
  expect(client.got()).toEqual([bytes(17, 254, 2, 'note\0'), bytes(18, ints(5))])
  expect(heard).not.toHaveBeenCalled()
  expect(server.got()).toEqual([])
  protocols
    .createPacketTransformer(v0_75)
    .sendToServer(connection, 'chat_message', { playerId: 0, type: 1, text: 'hi' })
  expect(server.got()).toEqual([bytes(17, 1, 'hi')])
})
