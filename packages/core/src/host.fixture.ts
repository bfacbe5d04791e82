import {
  HandshakeProtocol,
  NoopInjector,
  Pipeline,
  Protocol,
  UserConnectionPlatform,
  Version,
  VersionProvider,
  ViaCodecHandler,
  ViaCommandHandler,
  ViaManager,
  type Channel,
  type Direction,
  type EnableListener,
  type Logger,
  type PacketSink,
  type PacketType,
  type Translator,
  type UserConnection,
  type ViaPlatformLoader,
} from './index'

export const RELEASE = { name: 'release', rank: 1 }
export const BETA = { name: 'beta', rank: 0 }
const releases = Array.from({ length: 201 }, (_, number) => new Version(RELEASE, number, `v${number}`))
export const v = (number: number) => releases[number]

export class PlainProtocol extends Protocol {}

export class TestPlatform extends UserConnectionPlatform {
  readonly log: string[] = []

  constructor() {
    super('data')
  }

  getPlatformName = () => 'Test'
  getPlatformVersion = () => '1'
  isProxy = () => true

  override createLogger(name: string): Logger {
    const at = (level: string) => (message: string) => void this.log.push(`${level} [${name}] ${message}`)
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
  }
}

export const loader: ViaPlatformLoader = {
  load: (manager) => manager.getProviders().use(VersionProvider, { getClosestServerProtocol: () => v(1) }),
  unload() {},
}

/** A game of text packets: each is tagged with its direction, and a few words have an effect. */
export class TextTranslator implements Translator {
  closes = 0

  constructor(readonly sink: PacketSink) {}

  translate(direction: Direction, packet: Buffer) {
    const text = packet.toString()
    const back = direction === 'clientbound' ? 'serverbound' : 'clientbound'
    if (text.startsWith('bad')) throw new Error(`cannot read ${text}`)
    if (text === 'ping') this.sink[back](Buffer.from('pong'))
    else if (text === 'later') setTimeout(() => this.sink[back](Buffer.from('timer')), 10)
    else this.sink[direction](Buffer.from(`${direction}(${text})`))
  }

  sendAs(version: Version, direction: Direction, type: PacketType, body: Buffer) {
    this.sink[direction](Buffer.from(`${version.name} ${type.name} ${body.toString()}`))
  }

  kick(reason: string) {
    this.sink.clientbound(Buffer.from(`kick: ${reason}`))
  }

  close() {
    this.closes++
  }
}

export class TextGame extends HandshakeProtocol {
  readonly translators: TextTranslator[] = []

  createTranslator(_connection: UserConnection, sink: PacketSink) {
    this.translators.push(new TextTranslator(sink))
    return this.translators.at(-1)!
  }
}

export class TestChannel implements Channel {
  readonly wire: string[] = []
  readonly application: string[] = []
  readonly pipeline = new Pipeline({
    write: (message) => this.wire.push(message.toString('latin1')),
    read: (message) => this.application.push(message.toString('latin1')),
  })
  closes = 0
  private readonly listeners: (() => void)[] = []

  receive(text: string) {
    this.pipeline.fireInbound(Buffer.from(text))
  }

  send(text: string) {
    this.pipeline.write(Buffer.from(text))
  }

  close() {
    this.closes++
    for (const listener of this.listeners) listener()
  }

  onClose(listener: () => void) {
    this.listeners.push(listener)
  }
}

const booted: ViaManager[] = []
afterEach(() => Promise.all(booted.splice(0).map((manager) => manager.destroy())))

export async function boot(...listeners: EnableListener[]) {
  const platform = new TestPlatform()
  const game = new TextGame()
  const commands = new ViaCommandHandler()
  const install: EnableListener = (manager) => manager.getProtocolManager().setHandshakeProtocol(game)
  const manager = await ViaManager.initAndLoad(platform, new NoopInjector(), commands, loader, install, ...listeners)
  booted.push(manager)
  return { manager, protocols: manager.getProtocolManager(), log: platform.log, game, commands }
}

export function connect(manager: ViaManager, clientSide = false) {
  const channel = new TestChannel()
  const connection = manager.createUserConnection(channel, clientSide)
  channel.pipeline.addLast(ViaCodecHandler.NAME, new ViaCodecHandler(connection))
  return { channel, connection }
}
