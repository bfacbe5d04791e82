import { HandshakeProtocol, NoopInjector, Pipeline, Version, VersionProvider } from '@viahost/core'
import { ViaCodecHandler, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { PacketSink, Translator, UserConnection } from '@viahost/core'
import { contractFor, type GameDriver, type PeerEvents, type PlatformUnderTest } from './index'

// A game that is not Minecraft, on links that are not streams. A packet is its version, its kind and a payload.
const TYPE = { name: 'toy', rank: 0 }
const [OLD, NEW] = [new Version(TYPE, 1, 'old'), new Version(TYPE, 2, 'new')]
const [HELLO, MESSAGE, KICK] = [0, 1, 2]
const packetOf = (version: Version, kind: number, payload: Buffer | string = '') =>
  Buffer.concat([Buffer.of(version.version, kind), Buffer.from(payload)])

class Link {
  other!: Link
  onDatagram = (_: Buffer) => {}
  onClose = () => {}
  reading = true
  unacknowledged = 0
  private closed = false

  static pair() {
    const [one, other] = [new Link(), new Link()]
    return [Object.assign(one, { other }), Object.assign(other, { other: one })]
  }

  send(datagram: Buffer) {
    if (this.other.reading) setImmediate(() => this.other.onDatagram(datagram))
    else this.unacknowledged += datagram.length
  }

  close() {
    if (this.closed) return
    this.closed = this.other.closed = true
    setImmediate(() => [this, this.other].forEach((end) => end.onClose()))
  }
}

class ToyHandshake extends HandshakeProtocol {
  createTranslator(connection: UserConnection, sink: PacketSink): Translator {
    Object.assign(connection, { clientVersion: NEW, serverVersion: OLD })
    return {
      translate(direction, packet) {
        const [from, to] = direction === 'serverbound' ? [NEW, OLD] : [OLD, NEW]
        if (packet[0] !== from.version) throw new Error('Not a packet')
        sink[direction](packetOf(to, packet[1], packet.subarray(2)))
      },
      kick: (reason) => sink.clientbound(packetOf(NEW, KICK, reason)),
      sendAs() {},
      close() {},
    }
  }
}

function peerOf(version: Version, link: Link, events: PeerEvents) {
  function joined() {
    if (version === OLD) link.send(packetOf(version, HELLO))
    events.joined()
  }
  link.onClose = events.closed
  link.onDatagram = (packet) => {
    if (packet[0] !== version.version) events.failed('got a packet of another version')
    else if (packet[1] === HELLO) joined()
    else if (packet[1] === KICK) events.kicked(packet.subarray(2).toString())
    else events.message(packet.subarray(2))
  }
  if (version === NEW) link.send(packetOf(version, HELLO))
  return {
    send: (payload: Buffer) =>
      new Promise<void>((sent) => (link.send(packetOf(version, MESSAGE, payload)), setImmediate(sent))),
    setReading: (reading: boolean) => (link.reading = reading),
    sendGarbage: () => link.send(Buffer.of(9)),
    hangUp: () => link.close(),
    destroy: () => link.close(),
    kick: () => (link.send(packetOf(version, KICK, 'banned')), link.close(), 'banned'),
  }
}

const driver: GameDriver<Link> = {
  clientVersion: NEW,
  serverVersion: OLD,
  maxPayloadBytes: 60_000,
  compressesLate: false,
  client: (link, events) => peerOf(NEW, link, events),
  server: (link, events) => peerOf(OLD, link, events),
}

const start: PlatformUnderTest<Link>['start'] = async ({ serve, addons, createLogger, dataFolder }) => {
  const name = () => ViaCodecHandler.NAME
  const manager = await ViaManager.initAndLoad(
    {
      getPlatformName: () => 'toy',
      getPlatformVersion: () => '1',
      isProxy: () => true,
      getDataFolder: () => dataFolder,
      getConnection: () => null,
      createLogger,
    },
    Object.assign(new NoopInjector(), { getEncoderName: name, getDecoderName: name }),
    new ViaCommandHandler(),
    { load: (host) => host.getProviders().use(VersionProvider, { getClosestServerProtocol: () => OLD }), unload() {} },
    (host) => host.getProtocolManager().setHandshakeProtocol(new ToyHandshake()),
    ...addons,
  )
  function connect() {
    const [[client, toClient], [server, toServer]] = [Link.pair(), Link.pair()]
    const close = () => [toClient, toServer].forEach((link) => link.close())
    const sendOn = (link: Link) => (packet: Buffer) => (link.unacknowledged > 1e6 ? close() : link.send(packet))
    const pipeline = new Pipeline({ write: sendOn(toClient), read: sendOn(toServer) })
    const onClose = (listener: () => void) => (toClient.onClose = () => (close(), listener()))
    pipeline.addLast(name(), new ViaCodecHandler(manager.createUserConnection({ pipeline, close, onClose }, false)))
    toClient.onDatagram = (packet) => pipeline.fireInbound(packet)
    toServer.onDatagram = (packet) => pipeline.write(packet)
    toServer.onClose = close
    serve(server)
    return client
  }
  return { manager, connect, close: () => manager.destroy() }
}

const checks = contractFor(driver, { start, slowReader: 'is disconnected' })

test.each(checks)('a platform of another game, on datagrams, $name', ({ run }) => run(), 60_000)

test('a game without late compression is not checked for it', () => {
  expect(checks.filter(({ name }) => name.includes('compression'))).toEqual([])
})

test('a platform may disconnect a slow reader only if it says so', async () => {
  const check = contractFor(driver, { start }).find(({ name }) => name.includes('slow client'))!
  await expect(check.run()).rejects.toThrow('The server was disconnected instead of held back')
})
