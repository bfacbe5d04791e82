import type { ProtocolManager } from '@viahost/core'
import { ProtocolVersion } from '@viahost/minecraft'
import { columns, type Command } from './command'
import { withOfflineHost } from './offline-host'

/** The releases of `chosen`, with each unbroken run of `all` as one range. */
function ranges(all: readonly ProtocolVersion[], chosen: readonly ProtocolVersion[]): string {
  const firsts = chosen.filter((version) => !chosen.includes(all[all.indexOf(version) - 1]))
  const lasts = chosen.filter((version) => !chosen.includes(all[all.indexOf(version) + 1]))
  return firsts.map((first, index) => [...new Set([first.name, lasts[index].releases.at(-1)])].join(' to ')).join(', ')
}

export function describeVersions(protocols: ProtocolManager): string {
  const all = protocols.getVersions().filter((version) => version instanceof ProtocolVersion)
  const rows = all.map((client) => {
    const servers = all.filter((server) => server === client || protocols.getProtocolPath(client, server))
    return [String(client.version), ranges(all, [client]), servers.length > 1 ? ranges(all, servers) : 'only its own']
  })
  return columns([['Protocol', 'Client releases', 'Server versions it can join'], ...rows]).join('\n')
}

export const versionsCommand: Command = {
  name: 'versions',
  summary: 'List the known versions, and the servers that each can join.',
  operands: [],
  flags: {},
  run: async (_, print) => print(await withOfflineHost(describeVersions)),
}
