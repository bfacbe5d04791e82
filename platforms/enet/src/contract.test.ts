import { setTimeout as sleep } from 'node:timers/promises'
import { RELIABLY, SpadesVersion } from '@viahost/spades'
import { contractFor, type GameDriver, type PeerEvents } from '@viahost/testing'
import { startEnetProxy } from './index'
import { bytes, openHost } from './peers.fixture'
import type { EnetLink } from './transport/enet-link'

// Chat is the one packet that differs in both directions, so a payload travels as the hex text of a message.
const HEADERS = {
  client: { sends: bytes(17, 0), reads: bytes(17, 0, 7), end: '' },
  server: { sends: bytes(17, 7, 0), reads: bytes(17, 7, 0), end: '\0' },
}
const STATE_DATA = bytes(15, 7, Buffer.alloc(29), 1, 0)
const EXISTING_PLAYER = bytes(9, Buffer.alloc(11), 'Deuce\0')

function peerOf(role: 'client' | 'server', link: EnetLink, events: PeerEvents) {
  const { sends, reads, end } = HEADERS[role]
  const hangUp = (reason: number) => (link.close(reason), events.closed())
  link.listen({
    packet(packet) {
      if (packet.equals(STATE_DATA)) link.send(EXISTING_PLAYER, RELIABLY)
      if (packet[0] !== 17) return events.joined()
      if (role === 'client' && packet[1] === 2) return events.kicked(packet.subarray(2).toString())
      const text = packet.subarray(reads.length, packet.length - end.length).toString()
      if (packet.equals(bytes(reads, text, end)) && /^[\da-f]+$/.test(text)) events.message(Buffer.from(text, 'hex'))
      else events.failed('got chat of another version')
    },
    closed(reason) {
      if (reason === 1) events.kicked('banned')
      events.closed()
    },
    failed: events.failed,
  })
  if (role === 'server') link.send(STATE_DATA, RELIABLY)
  const { screen } = link
  return {
    async send(payload: Buffer) {
      link.send(bytes(sends, payload.toString('hex'), end), RELIABLY)
      for (let poll = 0; poll < 5 && link.pendingBytes > 0; poll++) await sleep(1)
    },
    setReading: (reading: boolean) => (link.screen = reading ? screen : () => []),
    sendGarbage: () => link.send(bytes(0, 'short'), RELIABLY),
    hangUp: () => hangUp(0),
    destroy: () => link.abandon(),
    kick: () => (hangUp(1), 'banned'),
  }
}

const driver: GameDriver<EnetLink> = {
  clientVersion: SpadesVersion.chatR1,
  serverVersion: SpadesVersion.v0_75,
  maxPayloadBytes: 8_000,
  compressesLate: false,
  client: (link, events) => peerOf('client', link, events),
  server: (link, events) => peerOf('server', link, events),
}

const checks = contractFor(driver, {
  slowReader: 'is disconnected',
  async start({ serve, clientVersion, serverVersion, addons, createLogger, dataFolder }) {
    const [server, clients] = [await openHost(serve), await openHost()]
    const proxy = await startEnetProxy({
      listen: '127.0.0.1:0',
      target: `127.0.0.1:${server.address.port}`,
      clientVersion: clientVersion.name,
      targetVersion: serverVersion.name,
      maxQueuedBytes: 256 * 1024,
      addons,
      createLogger,
      dataFolder,
    })
    return {
      manager: proxy.manager,
      connect: () => clients.connect(proxy, 1, 3, 20_000),
      close: () => proxy.close().finally(() => Promise.all([server.close(), clients.close()])),
    }
  },
})

test.each(checks)('the ENet proxy $name', ({ run }) => run(), 60_000)
