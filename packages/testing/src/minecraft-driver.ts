import type { Duplex } from 'node:stream'
import { asCompound, asString, ProtocolVersion, type Reader } from '@viahost/minecraft'
import { CHANNEL, MinecraftPeer } from './minecraft-peer'
import type { GameDriver, PeerEvents, ServerPeer } from './types'

// Between these two the id of a custom payload differs in both directions, so none arrives without translation.
const CLIENT_VERSION = ProtocolVersion.v1_21_6
const SERVER_VERSION = ProtocolVersion.v1_21_4
const USERNAME = 'Contract'
const UUID = '00000000-0000-3000-8000-000000000001'
const KICK_REASON = 'Kicked by the server'
const [STATUS_INTENT, LOGIN_INTENT] = [1, 2]
const COMPRESSION_THRESHOLD = 128

class Client extends MinecraftPeer {
  constructor(stream: Duplex, events: PeerEvents) {
    super(stream, events, CLIENT_VERSION, 'serverbound')
    this.write('handshaking.set_protocol', (writer) => {
      writer.varint(CLIENT_VERSION.version)
      writer.string('localhost')
      writer.u16(25_565)
      writer.varint(LOGIN_INTENT)
    })
    this.state = 'login'
    this.write('login.login_start', (writer) => {
      writer.string(USERNAME)
      writer.uuid(UUID)
    })
  }

  protected handle(key: string, body: Reader): void {
    switch (key) {
      case 'login.compress':
        return this.setCompression(body.varint())
      case 'login.login_plugin_request':
        return this.write('login.login_plugin_response', (writer) => {
          writer.varint(body.varint())
          writer.bool(false)
        })
      case 'login.success':
        this.write('login.login_acknowledged')
        return void (this.state = 'configuration')
      case 'configuration.finish_configuration':
        this.write(key)
        this.state = 'play'
        return this.events.joined()
      case 'login.disconnect':
        return this.events.kicked(body.string())
      case 'configuration.disconnect':
      case 'kick_disconnect': {
        const text = body.nbt()
        return this.events.kicked(asString(asCompound(text)?.text ?? text) ?? '')
      }
    }
    // Steps add to what a server sends in configuration.
    if (this.state !== 'configuration') throw new Error(`the server sent no ${key}`)
  }
}

class Server extends MinecraftPeer implements ServerPeer {
  constructor(
    stream: Duplex,
    events: PeerEvents,
    private readonly compress: boolean,
  ) {
    super(stream, events, SERVER_VERSION, 'clientbound')
  }

  kick(): string {
    this.write('kick_disconnect', (writer) => writer.nbt({ text: KICK_REASON }))
    this.hangUp()
    return KICK_REASON
  }

  protected handle(key: string, body: Reader): void {
    switch (key) {
      case 'handshaking.set_protocol':
        return this.greet(body)
      case 'status.ping_start': {
        const version = { name: SERVER_VERSION.name, protocol: SERVER_VERSION.version }
        return this.write('status.server_info', (writer) => writer.string(JSON.stringify({ version })))
      }
      case 'status.ping':
        return this.write(key, (writer) => writer.rest(body.rest()))
      case 'login.login_start':
        // A round trip first, so that compression comes when the pipeline has been in use both ways.
        return this.write('login.login_plugin_request', (writer) => {
          writer.varint(1)
          writer.string(CHANNEL)
        })
      case 'login.login_plugin_response':
        return this.logIn()
      case 'login.login_acknowledged':
        this.state = 'configuration'
        return this.write('configuration.finish_configuration')
      case 'configuration.finish_configuration':
        this.state = 'play'
        return this.events.joined()
    }
    if (this.state !== 'configuration') throw new Error(`the client sent no ${key}`)
  }

  private greet(body: Reader): void {
    const protocol = body.varint()
    body.string()
    body.u16()
    this.state = body.varint() === STATUS_INTENT ? 'status' : 'login'
    if (this.state === 'login' && protocol !== SERVER_VERSION.version) {
      throw new Error(`the handshake names protocol ${protocol}`)
    }
  }

  private logIn(): void {
    if (this.compress) {
      this.write('login.compress', (writer) => writer.varint(COMPRESSION_THRESHOLD))
      this.setCompression(COMPRESSION_THRESHOLD)
    }
    this.write('login.success', (writer) => {
      writer.uuid(UUID)
      writer.string(USERNAME)
      writer.varint(0)
    })
  }
}

/** Java Edition, on a byte stream. */
export const minecraftDriver: GameDriver<Duplex> = {
  clientVersion: CLIENT_VERSION,
  serverVersion: SERVER_VERSION,
  // Under the 32,767 that a server takes in a custom payload.
  maxPayloadBytes: 32_000,
  compressesLate: true,
  client: (stream, events) => new Client(stream, events),
  server: (stream, events, { compress }) => new Server(stream, events, compress),
}
