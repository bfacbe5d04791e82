// The entry of the child process: flying-squid takes over stdin and the exit hooks, and never clears its timers.
import { Vec3 } from 'vec3'
import { load, type Untyped } from '../game/sources'
import { peerVersion } from '../game/versions'
import { LOOPBACK } from '../net/loopback'
import { mendConnection } from './squid-mends'
import type { WorldOptions } from './world'

const { version: wanted, viewDistance = 2 }: WorldOptions = JSON.parse(process.argv[2])
const version = peerVersion(wanted)

const server = load('flying-squid').createMCServer({
  version: version.name,
  host: LOOPBACK,
  port: 0,
  motd: 'A flying-squid world',
  'online-mode': false,
  'max-players': 20,
  'max-entities': 100,
  'view-distance': viewDistance,
  'everybody-op': true,
  'player-list-text': { header: { text: 'flying-squid' }, footer: { text: version.name } },
  gameMode: 1,
  difficulty: 1,
  generation: { name: 'diamond_square', options: { worldHeight: 80, seed: 1 } },
  kickTimeout: 30_000,
  plugins: {},
  logging: false,
  noConsoleOutput: true,
})

const reportError = (error: Untyped): void => console.error(error?.stack ?? error)
server.on('error', reportError)
server.on('clientError', (_: unknown, error: Untyped) => /^E(CONNRESET|PIPE)$/.test(error.code) || reportError(error))
process.on('unhandledRejection', reportError)
process.on('uncaughtExceptionMonitor', reportError)
server._server.prependListener('connection', (connection: Untyped) => mendConnection(server, connection, version))
server.on('newPlayer', (player: Untyped) => {
  // It reads the view distance only from settings sent in play, and would teleport a player back on their first look.
  player.view = viewDistance
  player.waitPlayerLogin = async () => {}
})
server.once('ready', () => {
  // Its own spawn point is random for each player.
  server.getSpawnPoint = async (world: Untyped) => {
    const point = new Vec3(8.5, 100, 8.5)
    while (point.y > 0 && (await world.getBlockType(point.offset(0, -1, 0).floored())) === 0) point.y--
    return point
  }
  process.send!({ port: server.listeningPort })
})
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
