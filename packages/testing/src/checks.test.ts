import { Duplex } from 'node:stream'
import { NoopInjector, ViaCodecHandler, ViaDecodeHandler, type UserConnection } from '@viahost/core'
import { bootPlatform, CodecInjector, Relay, RelayGroup, type ProtocolVersion } from '@viahost/minecraft'
import { forward } from '@viahost/forward'
import { connectOnLoopback, platformContract, serveOnLoopback } from './index'

interface Faults {
  noAddons?: boolean
  injector?: NoopInjector
  /** Stand between the relay and its sockets. */
  client?: (socket: Duplex) => Duplex
  server?: (socket: Duplex) => Duplex
  /** Runs once a connection has its handlers. */
  tamper?: (connection: UserConnection, relays: RelayGroup) => void
  untranslated?: boolean
  afterBoot?: (manager: any) => void
  neverDestroys?: boolean
}

const leaks: (() => void)[] = []
afterEach(() => leaks.splice(0).forEach((release) => release()))

function checksOf(faults: Faults) {
  const { client = (socket) => socket, server = (socket) => socket } = faults
  return platformContract({
    timeoutMs: 600,
    async start({ serve, serverVersion, ...options }) {
      const injector = faults.injector ?? new CodecInjector()
      const manager = await bootPlatform(
        { name: 'broken', isProxy: true, injector, steps: forward(), getConnection: () => null },
        { ...options, addons: faults.noAddons ? [] : options.addons },
      )
      faults.afterBoot?.(manager)
      const relays = new RelayGroup()
      const behind = await serveOnLoopback(serve)
      const backend = {
        version: async () => serverVersion as ProtocolVersion,
        async connect() {
          faults.tamper?.(manager.getConnections().at(-1)!, relays)
          return { ...behind, stream: server(await connectOnLoopback(behind.port)) }
        },
      }
      const front = await serveOnLoopback((socket) => {
        if (faults.untranslated) void connectOnLoopback(behind.port).then((to) => socket.pipe(to).pipe(socket))
        else relays.add(new Relay(manager, client(socket), { backendFor: () => backend, compressionThreshold: -1 }))
        leaks.push(() => socket.on('error', () => {}).destroy())
      })
      return {
        manager,
        connect: () => connectOnLoopback(front.port),
        async close() {
          for (const { close } of [front, behind]) close()
          if (faults.neverDestroys) leaks.push(() => void manager.destroy())
          else await manager.destroy()
          await relays.close()
        },
      }
    },
  })
}

/** A faithful go-between, but for the methods given. */
const through =
  (faults: (socket: Duplex) => object) =>
  (socket: Duplex): Duplex => {
    const stream = new Duplex({
      read: () => socket.resume(),
      write: (chunk, _, done) => socket.write(chunk, () => done()),
      final: (done) => socket.end(done),
      destroy: (_, done) => (socket.destroy(), done(null)),
      ...faults(socket),
    })
    socket.on('data', (chunk) => stream.push(chunk) || socket.pause()).on('error', () => {})
    socket.on('end', () => stream.push(null))
    return stream
  }

const queuesWithoutLimit = through((socket) => ({
  write: (chunk: Buffer, _: unknown, done: () => void) => (socket.write(chunk), done()),
}))
const neverHangsUp = through(() => ({ final: (done: () => void) => done(), destroy() {} }))
const dropsKicks = through((socket) => ({
  write: (chunk: Buffer, _: unknown, done: () => void) =>
    chunk.includes('Kicked') ? done() : socket.write(chunk, done),
}))

const needsHandler =
  (kind: any) =>
  ({ channel: { pipeline } }: UserConnection) =>
    pipeline.addLast('fussy', {
      inbound: (packet, context) => pipeline.get(kind.NAME) instanceof kind && context.fireInbound(packet),
    })

function compressesBehindTheTranslation({ channel: { pipeline } }: UserConnection) {
  const addAfter = pipeline.addAfter.bind(pipeline)
  pipeline.addAfter = (base, name, handler) =>
    name === 'compression' ? pipeline.addLast(name, handler) : addAfter(base, name, handler)
}

function corruptsLargePackets({ channel: { pipeline } }: UserConnection) {
  pipeline.addLast('corrupter', {
    inbound: (packet, context) => context.fireInbound(packet.length > 20_000 ? packet.fill(0, 19_000) : packet),
  })
}

const BROKEN: [string, Faults, RegExp, RegExp][] = [
  ['ignores addons', { noAddons: true }, /^boots/, /addons of the setup were not enabled/],
  ['translates nothing', { untranslated: true }, /^joins/, /server could not read .* names protocol 771/],
  ['corrupts large packets', { tamper: corruptsLargePackets }, /^joins/, /Packet 8 reached the client changed/],
  [
    'misnames its handlers',
    { afterBoot: (manager) => (manager.getInjector().getEncoderName = () => 'other'), tamper: renameEncoder },
    /^names/,
    /injector names "other"/,
  ],
  [
    'works only split',
    { injector: new NoopInjector(), tamper: needsHandler(ViaDecodeHandler) },
    /one codec/,
    /in vain for 10 packets to reach the client/,
  ],
  ['works only as a codec', { tamper: needsHandler(ViaCodecHandler) }, /split/, /in vain for 10 packets/],
  [
    'misplaces compression',
    { tamper: compressesBehindTheTranslation },
    /compression/,
    /client could not read what it got/,
  ],
  ['queues for clients', { client: queuesWithoutLimit }, /slow client/, /from the server while the client read none/],
  ['queues for servers', { server: queuesWithoutLimit }, /slow server/, /from the client while the server read none/],
  ['stays with the server', { server: neverHangsUp }, /client leaves/, /in vain for the server's connection to close/],
  ['stays with the client', { client: neverHangsUp }, /server leaves/, /in vain for the client's connection to close/],
  ["drops the server's kick", { client: dropsKicks }, /server's kick/, /kicked with null/],
  ["drops the host's kick", { client: dropsKicks }, /host's kick/, /not told why/],
  [
    'closes all when one fails',
    { tamper: (connection, relays) => connection.channel.onClose(() => relays.kickAll()) },
    /garbage/,
    /disconnected with packets still to come/,
  ],
  ['keeps its host', { neverDestroys: true }, /destroys its host/, /still loaded/],
  ['leaks a timer', { afterBoot: leakTimer }, /no socket or timer/, /Still open .*a timer/],
  ['leaks a socket', { afterBoot: leakSocket }, /no socket or timer/, /Still open .*a TCP listener/],
]

function renameEncoder({ channel: { pipeline } }: UserConnection) {
  pipeline.addLast('via-encoder', pipeline.remove('other'))
}

function leakTimer() {
  const timer = setInterval(() => {}, 1000)
  leaks.push(() => clearInterval(timer))
}

function leakSocket() {
  void serveOnLoopback(() => {}).then(({ close }) => leaks.push(close))
}

jest.setTimeout(60_000)

test.each(BROKEN)('a platform that %s fails', async (_, faults, name, problem) => {
  const matching = checksOf(faults).filter((check) => name.test(check.name))
  expect(matching).toHaveLength(1)
  await expect(matching[0].run()).rejects.toThrow(problem)
})

test('every check has a platform that fails it', () => {
  expect(checksOf({}).filter(({ name }) => !BROKEN.some(([, , failed]) => failed.test(name)))).toEqual([])
})

test.each(checksOf({ client: through(() => ({})) }))('without its faults, the same platform $name', ({ run }) => run())
