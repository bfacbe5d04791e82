import { boot, connect } from '../host.fixture'
import { StorageKey } from '../index'
import { MAX_ERROR_KICK_LENGTH } from './user-connection'

test('stores by key or class, for each connection apart', async () => {
  const { manager } = await boot()
  const [{ connection }, other] = [connect(manager), connect(manager)]
  class Tracker {}
  const count = new StorageKey<number>('count')
  const tracker = new Tracker()
  connection.put(count, 0)
  connection.put(Tracker, tracker)
  expect([connection.get(count), connection.has(count)]).toEqual([0, true])
  expect([connection.get(new StorageKey('count')), other.connection.get(count)]).toEqual([null, null])
  expect(connection.remove(Tracker)).toBe(tracker)
  expect([connection.get(Tracker), connection.has(Tracker)]).toEqual([null, false])
})

test('makes one translator, on first use', async () => {
  const { manager, game } = await boot()
  const { channel } = connect(manager)
  connect(manager).channel.close()
  expect(game.translators).toHaveLength(0)
  channel.receive('a')
  channel.send('b')
  expect(game.translators).toHaveLength(1)
})

test('disconnect kicks, then closes, once', async () => {
  const { manager, game } = await boot()
  const { channel, connection } = connect(manager)
  let wireAtClose: string[] = []
  channel.onClose(() => (wireAtClose = [...channel.wire]))
  connection.disconnect('bye')
  connection.disconnect('again')
  expect([wireAtClose, channel.wire]).toEqual([['kick: bye'], ['kick: bye']])
  expect([connection.closed, channel.closes, game.translators[0].closes]).toEqual([true, 1, 1])
  expect(manager.getConnections()).toEqual([])
})

test('after the peer closes, the translator is released and nothing passes', async () => {
  const { manager, game, log } = await boot()
  const { channel, connection } = connect(manager)
  channel.receive('a')
  channel.close()
  channel.receive('bad')
  channel.send('b')
  game.translators[0].sink.clientbound(Buffer.from('from a timer'))
  expect([channel.application, channel.wire, log]).toEqual([['serverbound(a)'], [], []])
  expect([connection.closed, game.translators[0].closes, manager.getConnections()]).toEqual([true, 1, []])
})

test('a packet that fails costs its own connection alone, and one log line of plain text', async () => {
  const { manager, log } = await boot()
  const [bad, good] = [connect(manager), connect(manager)]
  bad.connection.username = 'a\x1bb'
  bad.channel.receive('bad\nforged')
  bad.channel.receive('bad again')
  good.channel.receive('a')
  expect(log).toEqual(['warn [viahost] Closing connection 1 (a\\u001bb): cannot read bad\\u000aforged'])
  expect([bad.channel.wire, bad.channel.closes]).toEqual([['kick: cannot read bad\nforged'], 1])
  expect(good.channel.application).toEqual(['serverbound(a)'])
  expect(manager.getConnections().map(({ id }) => id)).toEqual([2])
})

test('the kick for an error is bounded', async () => {
  const { channel, connection } = connect((await boot()).manager)
  const kick = jest.spyOn(connection.translator, 'kick')
  channel.receive('bad'.repeat(10_000))
  expect(kick.mock.calls[0][0]).toHaveLength(MAX_ERROR_KICK_LENGTH)
})

test.each(['kick', 'close'] as const)('closes even if the translator throws from %s', async (method) => {
  const { channel, connection } = connect((await boot()).manager)
  connection.translator[method] = () => {
    throw new Error('broken')
  }
  channel.receive('bad')
  expect([connection.closed, channel.closes]).toEqual([true, 1])
})

test('a translator that cannot be made closes the connection', async () => {
  const { manager, game, log } = await boot()
  game.createTranslator = () => {
    throw new Error('no translator')
  }
  const { channel } = connect(manager)
  channel.receive('a')
  expect([log[0], channel.closes]).toEqual(['warn [viahost] Closing connection 1: no translator', 1])
})
