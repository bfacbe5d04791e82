import { prefixed, varint } from '../wire/wire.fixture'
import { elapse, kickOf, settle, startRelay, type Peer } from './relay.fixture'

const MIB = 1024 * 1024
const payload = (peer: Peer, length: number, fill = 0) =>
  peer.encode('play', 'custom_payload', { channel: 'test:data', data: Buffer.alloc(length, fill) })

async function flood(from: 'client' | 'server', setup = {}) {
  const started = await startRelay({ compressionThreshold: -1, ...setup })
  await started.reach('play')
  const [sender, receiver] = from === 'client' ? [started.client, started.server] : [started.server, started.client]
  const frames = Array.from({ length: 400 }, (_, index) => sender.frame(payload(sender, 30_000, index)))
  receiver.stall()
  for (const frame of frames) {
    sender.stream.push(frame)
    await Promise.resolve()
  }
  await settle()
  return { ...started, sender, receiver, sent: Buffer.concat(frames), frameSize: frames[0].length }
}

describe.each(['client', 'server'] as const)('when the %s sends 12 MB to a peer that does not read', (from) => {
  test('we take the high watermark and a frame at most, and later deliver every byte in order', async () => {
    const { sender, receiver, sent, frameSize } = await flood(from)
    const taken = sent.length - sender.stream.readableLength
    expect(taken).toBeGreaterThan(2 * MIB)
    expect(taken).toBeLessThanOrEqual(2 * MIB + frameSize)
    expect(receiver.stream.writableLength).toBe(taken)
    receiver.catchUp()
    await settle()
    expect(receiver.unread().equals(sent)).toBe(true)
  })

  test('reading goes on at the low watermark, and not before', async () => {
    const { sender, receiver, frameSize } = await flood(from)
    const waiting = sender.stream.readableLength
    let unsent = Infinity
    for (let writes = 0; writes < 100 && sender.stream.readableLength === waiting; writes++) {
      receiver.takeOne()
      unsent = receiver.stream.writableLength
      await settle()
    }
    expect(unsent).toBeLessThanOrEqual(MIB)
    expect(unsent).toBeGreaterThan(MIB - frameSize)
  })

  test('the pause is no read time-out, but has its own limit', async () => {
    const { receiver, warnings } = await flood(from)
    for (let round = 0; round < 3; round++) {
      expect(warnings).toEqual([])
      await receiver.send('play', 'keep_alive', { keepAliveId: 1n })
      await elapse(20_000)
    }
    const other = from === 'client' ? 'server' : 'client'
    expect(warnings).toEqual([expect.stringContaining(`The ${other} has not kept up for 60000 ms`)])
  })
})

test.each(['ends', 'breaks'])('all that a paused backend sent before its stream %s is delivered', async (how) => {
  const { client, server, reach, warnings } = await startRelay({ compressionThreshold: -1 })
  await reach('play')
  client.stall()
  const frame = server.frame(payload(server, MIB))
  await server.sendRaw(frame, frame, frame)
  await server.send('play', 'kick_disconnect', { reason: { type: 'string', value: 'Banned' } })
  if (how === 'ends') await server.hangUp()
  else server.stream.destroy(new Error('reset'))
  await settle()
  client.catchUp()
  await settle()
  for (let index = 0; index < 3; index++) expect(client.next('play').data).toHaveLength(MIB)
  expect([kickOf(client, 'play'), warnings]).toEqual(['Banned', []])
})

test('one small read that inflates to 50 MiB stops at the watermark', async () => {
  const { client, server, reach } = await startRelay()
  await reach('play')
  server.stall()
  await client.sendRaw(...Array(50).fill(client.frame(payload(client, MIB))))
  expect(Math.round(server.stream.writableLength / MIB)).toBe(2)
})

test('a backlog in the translator stops the reading of the server', async () => {
  const { client, server, manager, reach } = await startRelay()
  await reach('play')
  const { channel } = manager.getConnections()[0]
  channel.setBacklogged!(true)
  const frame = server.frame(payload(server, 100))
  await server.sendRaw(frame)
  expect([server.stream.readableLength, client.unread().length]).toEqual([frame.length, 0])
  channel.setBacklogged!(false)
  await settle()
  expect(client.next('play').data).toHaveLength(100)
})

test('nothing is taken from the client while the backend connects', async () => {
  const { client, startLogin } = await startRelay({ backend: { connect: () => new Promise(() => {}) } })
  await startLogin()
  await client.sendRaw(...Array(100).fill(prefixed(varint(2), Buffer.alloc(997))))
  expect(client.stream.readableLength).toBe(100_000)
})

test('writes that no pause can stop have a limit', async () => {
  const { client, server, manager, warnings, reach } = await startRelay({ compressionThreshold: -1 })
  await reach('play')
  client.stall()
  const [connection] = manager.getConnections()
  const packet = payload(server, MIB)
  let count = 0
  for (; count < 30 && !connection.closed; count++) {
    connection.sendRaw('clientbound', packet)
    await settle()
  }
  expect(count).toBe(16)
  expect(warnings).toEqual([expect.stringContaining('More than 16777216 bytes are waiting for the client')])
})

test('the packets of one read leave in one write', async () => {
  const { client, server, reach } = await startRelay({ compressionThreshold: -1 })
  await reach('play')
  for (const [sender, receiver] of [
    [client, server],
    [server, client],
  ]) {
    const read = Buffer.concat(Array(200).fill(sender.frame(payload(sender, 10))))
    const before = receiver.writes.length
    await sender.sendRaw(read)
    expect(receiver.writes.slice(before)).toEqual([read])
  }
})
