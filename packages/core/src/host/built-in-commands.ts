import type { UserConnection } from '../connection/user-connection'
import type { Version } from '../version'
import type { SubCommand } from './commands'
import type { ViaManager } from './via-manager'

/** For each line of `list`. */
export const MAX_LISTED_PLAYERS = 100

const describe = (version: Version | null): string => (version ? `${version.name} (${version.version})` : 'unknown')
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Server list pings and logins that are under way have no name yet. */
const playersOf = (manager: ViaManager): UserConnection[] =>
  manager.getConnections().filter(({ username }) => username !== null)

/** Oldest version first. */
function playersByVersion(manager: ViaManager): [Version, UserConnection[]][] {
  const players = playersOf(manager)
  const versions = [...new Set(players.flatMap(({ clientVersion }) => clientVersion ?? []))]
  return versions
    .sort((a, b) => a.compareTo(b))
    .map((version) => [version, players.filter(({ clientVersion }) => clientVersion === version)])
}

function findPlayer(manager: ViaManager, wanted: string): UserConnection {
  const players = playersOf(manager)
  const folded = wanted.toLowerCase()
  // The number comes first, or a player could shield another by taking it as a name.
  const ways: ((player: UserConnection) => boolean)[] = [
    ({ id }) => `#${id}` === wanted,
    ({ username }) => username === wanted,
    ({ username, uuid }) => username?.toLowerCase() === folded || uuid === folded,
  ]
  const found = ways.map((matches) => players.filter(matches)).find((matching) => matching.length > 0)
  if (!found) throw new Error(`No player "${wanted}" is connected`)
  if (found.length === 1) return found[0]
  throw new Error(`"${wanted}" fits several players; name one of ${found.map(({ id }) => `#${id}`).join(', ')}`)
}

function findVersion(manager: ViaManager, spelling: string): Version {
  const version = manager.getProtocolManager().findVersion(spelling)
  if (version) return version
  throw new Error(`No version "${spelling}" is known`)
}

/** Null if no steps lead there. */
function describePath(manager: ViaManager, client: Version, server: Version): string | null {
  if (client === server) return 'No translation: the versions are the same'
  const path = manager.getProtocolManager().getProtocolPath(client, server)
  const versions = [client, ...(path ?? []).map(({ outputVersion }) => outputVersion)]
  return path && `${counted(path.length, 'step')}: ${versions.join(' -> ')}`
}

/** Meant for public bug reports, so it has no names, addresses, paths or config values. */
function dump(manager: ViaManager): object {
  const platform = manager.getPlatform()
  const protocols = manager.getProtocolManager()
  return {
    platform: { name: platform.getPlatformName(), version: platform.getPlatformVersion(), proxy: platform.isProxy() },
    runtime: { node: process.version, os: process.platform, arch: process.arch },
    addons: manager.getAddons(),
    serverVersions: protocols.getServerProtocolVersion().supportedProtocolVersions().map(String),
    supportedVersions: protocols.getSupportedVersions().map(String),
    protocols: protocols.getProtocols().map(({ name }) => name),
    connections: manager.getConnections().length,
    players: Object.fromEntries(playersByVersion(manager).map(([{ name }, players]) => [name, players.length])),
  }
}

export const BUILT_IN_COMMANDS: readonly SubCommand[] = [
  {
    name: 'list',
    description: 'Lists the players by version',
    execute({ manager, reply }) {
      reply(counted(playersOf(manager).length, 'player'))
      for (const [version, players] of playersByVersion(manager)) {
        const names = players.slice(0, MAX_LISTED_PLAYERS).map(({ username }) => username)
        const rest = players.length - names.length
        reply(`${version.name} (${players.length}): ${names.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`)
      }
    },
  },
  {
    name: 'player',
    usage: '<player>',
    description: "Shows a player's versions and path",
    execute({ manager, args, reply }) {
      if (args.length !== 1) throw new Error(`Usage: ${this.name} ${this.usage}`)
      const { username, id, uuid, clientVersion: client, serverVersion: server } = findPlayer(manager, args[0])
      reply(`${username}, connection #${id}${uuid ? `, UUID ${uuid}` : ''}`)
      reply(`Client ${describe(client)}, server ${describe(server)}`)
      const path = client && server && describePath(manager, client, server)
      if (path) reply(path)
    },
  },
  {
    name: 'path',
    usage: '<client> [server]',
    description: 'Shows the steps between two versions',
    execute({ manager, args, reply }) {
      if (args.length < 1 || args.length > 2) throw new Error(`Usage: ${this.name} ${this.usage}`)
      const own = manager.getProtocolManager().getServerProtocolVersion().highestSupportedProtocolVersion()
      const [client, server = own] = args.map((spelling) => findVersion(manager, spelling))
      if (!server) throw new Error("The server's version is not known yet; name it after the client's")
      const path = describePath(manager, client, server)
      if (!path) throw new Error(`No steps lead from a ${client.name} client to a ${server.name} server`)
      reply(path)
    },
  },
  {
    name: 'kick',
    usage: '<player> [reason]',
    description: 'Disconnects a player',
    execute({ manager, args, reply }) {
      if (args.length === 0) throw new Error(`Usage: ${this.name} ${this.usage}`)
      const player = findPlayer(manager, args[0])
      player.disconnect(args.slice(1).join(' ') || 'Kicked by an operator')
      reply(`Kicked ${player.username}`)
    },
  },
  {
    name: 'dump',
    description: 'Prints the state of the host as JSON, for a bug report',
    execute: ({ manager, reply }) =>
      JSON.stringify(dump(manager), null, 2)
        .split('\n')
        .forEach((line) => reply(line)),
  },
]
