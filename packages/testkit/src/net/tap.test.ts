import { deflateSync } from 'node:zlib'
import { StrictClient, StrictServer } from '../judge/strict-peers'
import { without } from '../rules/test-support'
import { ScriptedClient } from '../scripted/client'
import { ScriptedServer } from '../scripted/server'
import { frame, FrameReader } from './framing'
import { connectOverTcp, serveOverTcp } from './scripted-sockets'
import { startTap } from './tap'

async function throughTaps(version, serverOptions, use) {
  const listener = await serveOverTcp(() => new ScriptedServer(version, serverOptions))
  const serverTap = await startTap(listener.port, () => new StrictServer(version))
  const clientTap = await startTap(serverTap.port, () => new StrictClient(version))
  const client = new ScriptedClient(version)
  const socket = await connectOverTcp(client, clientTap.port)
  try {
    await use({ client, servers: listener.servers, clientTap, serverTap })
  } finally {
    socket.destroy()
    await Promise.all([clientTap.close(), serverTap.close(), listener.close()])
  }
}

test.each([
  ['1.20', 256],
  ['1.20.2', 0],
  ['26.1', undefined],
])('a %s join with threshold %s is clean over sockets and through taps', (version, compressionThreshold) =>
  throughTaps(version, { compressionThreshold }, async ({ client, servers, clientTap, serverTap }) => {
    client.join()
    await client.waitFor('update_health')
    client.chat('Done')
    await servers[0].waitFor('chat_message')
    for (const judged of [client, servers[0], clientTap, serverTap]) judged.assertClean()
    expect(clientTap.judges[0].blockAt(0, -64, 0).name).toBe('stone')
  }),
)

test('a status ping passes', () =>
  throughTaps('1.20', {}, async ({ client, clientTap, serverTap }) => {
    client.requestStatus()
    await client.waitFor('ping')
    expect(JSON.parse(client.received('server_info')[0].response).version.protocol).toBe(763)
    for (const tap of [clientTap, serverTap]) tap.assertClean()
  }))

test('a tap names the rule broken', () =>
  throughTaps('1.20', without('spawn_position'), async ({ client, clientTap }) => {
    client.join()
    await client.waitFor('update_health')
    expect(() => clientTap.assertClean()).toThrow('rule 23')
  }))

test('a tap that saw nothing is not clean', async () => {
  const tap = await startTap(1, () => new StrictClient('1.20'))
  expect(() => tap.assertClean()).toThrow('No connection')
  await tap.close()
})

function readFrames(threshold, bytes) {
  const seen = []
  const reader = new FrameReader(
    (rule) => seen.push(rule),
    () => threshold,
    (packet) => seen.push(packet),
  )
  for (const byte of bytes) reader.push(Buffer.of(byte))
  return seen
}

test('frames are put together from single bytes', () => {
  const packets = [Buffer.alloc(300, 1), Buffer.alloc(3, 2)]
  expect(readFrames(256, Buffer.concat(packets.map((packet) => frame(packet, 256))))).toEqual(packets)
})

const claiming = (...size) => frame(Buffer.from([...size, ...deflateSync(Buffer.alloc(20))]), -1)
test.each([
  ['a frame of 2 MiB', 2, Buffer.of(0x80, 0x80, 0x80, 1)],
  ['a wrong inflated size', 2, claiming(21)],
  ['an inflated size over 8 MiB', 2, claiming(0x81, 0x80, 0x80, 4)],
  ['compression below the threshold', 3, frame(Buffer.alloc(5), 1)],
  ['a frame without the compression header', 3, frame(Buffer.of(40, 1, 2, 3), -1)],
])('%s breaks rule %d', (_, rule, bytes) => {
  expect(readFrames(10, bytes)[0]).toBe(rule)
})
