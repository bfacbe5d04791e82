import { NoopInjector, Pipeline, VersionProvider, ViaCodecHandler, ViaCommandHandler, ViaManager } from '@viahost/core'
import type { EnableListener, ViaPlatform } from '@viahost/core'
import { minecraft } from '../minecraft'
import type { ProtocolVersion } from '../versions'

/** A host with one connection, whose ends are whatever the test makes them. */
export async function plainLink(
  server: ProtocolVersion,
  addons: EnableListener[] = [],
  own: Partial<ViaPlatform> = {},
) {
  const warnings: string[] = []
  const warn = (line: string) => void warnings.push(line)
  const platform: ViaPlatform = {
    getPlatformName: () => 'Plain',
    getPlatformVersion: () => '1.0',
    getDataFolder: () => 'no-data',
    isProxy: () => true,
    getConnection: () => null,
    createLogger: () => ({ debug() {}, info() {}, warn, error: warn }),
    ...own,
  }
  const load = (host: ViaManager) =>
    host.getProviders().use(VersionProvider, { getClosestServerProtocol: () => server })
  const parts = [new NoopInjector(), new ViaCommandHandler(), { load, unload() {} }] as const
  const manager = await ViaManager.initAndLoad(platform, ...parts, minecraft(), ...addons)
  const ends = { toClient: (_: Buffer) => {}, toServer: (_: Buffer) => {} }
  const pipeline = new Pipeline({ write: (bytes) => ends.toServer(bytes), read: (bytes) => ends.toClient(bytes) })
  const connection = manager.createUserConnection({ pipeline, close() {}, onClose() {} }, true)
  pipeline.addLast(ViaCodecHandler.NAME, new ViaCodecHandler(connection))
  const fromClient = (bytes: Buffer) => pipeline.write(bytes)
  const fromServer = (bytes: Buffer) => pipeline.fireInbound(bytes)
  return Object.assign(ends, { manager, connection, warnings, fromClient, fromServer })
}

/** A link between two ends of one older version, in play, which minecraft-protocol writes and reads. */
export async function olderLink(
  version: ProtocolVersion,
  addons: EnableListener[] = [],
  own: Partial<ViaPlatform> = {},
) {
  const { createSerializer, createDeserializer } = require('minecraft-protocol')
  const link = await plainLink(version, addons, own)
  const options = (state: string, isServer: boolean) => ({ state, isServer, version: version.releases.at(-1) })
  const encode = (state: string, isServer: boolean, name: string, params: object): Buffer =>
    createSerializer(options(state, isServer)).createPacketBuffer({ name, params })
  const decode = (isServer: boolean, bytes: Buffer) =>
    createDeserializer(options('play', isServer)).parsePacketBuffer(bytes).data
  const handshake = { protocolVersion: version.version, serverHost: 'localhost', serverPort: 1, nextState: 2 }
  link.fromClient(encode('handshaking', false, 'set_protocol', handshake))
  link.fromServer(encode('login', true, 'success', { uuid: '00000000-0000-0000-0000-000000000001', username: 'Old' }))

  const [atClient, atServer] = [[] as any[], [] as any[]]
  link.toClient = (bytes) => void atClient.push(decode(false, bytes))
  link.toServer = (bytes) => void atServer.push(decode(true, bytes))
  const down = (name: string, params: object) => link.fromServer(encode('play', true, name, params))
  down('login', {
    entityId: 1,
    gameMode: 0,
    dimension: 0,
    difficulty: 0,
    maxPlayers: 1,
    levelType: 'flat',
    reducedDebugInfo: false,
  })
  return { ...link, atClient, atServer, down }
}
