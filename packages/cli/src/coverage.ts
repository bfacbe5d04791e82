import type { ProtocolManager } from '@viahost/core'
import { coverageOf, type ProtocolVersion } from '@viahost/minecraft'

function section(title: string, lines: readonly string[]): string[] {
  return ['', `${title}:`, ...(lines.length > 0 ? lines : ['none']).map((line) => `  ${line}`)]
}

/** What `viahost coverage` prints. Throws if the client cannot join the server. */
export function describeCoverage(protocols: ProtocolManager, client: ProtocolVersion, server: ProtocolVersion): string {
  const { steps, routes, droppedPackets, droppedEntityData, substituted, itemsOnlyOnClient } = coverageOf(
    protocols,
    client,
    server,
  )
  const lost = itemsOnlyOnClient.filter(({ standIn }) => standIn === null)
  return [
    `A ${client.name} client on a ${server.name} server: ${steps} ${steps === 1 ? 'step' : 'steps'}`,
    ...section(
      'Packet types',
      Object.entries(routes).map(
        ([direction, { pass, renumber, translate, drop }]) =>
          `${direction}: ${pass} pass, ${renumber} are renumbered, ${translate} are translated, ${drop} are dropped unread`,
      ),
    ),
    ...section(
      'Dropped packets',
      droppedPackets.map(({ direction, key, reason }) => `${direction} ${key}: ${reason}`),
    ),
    ...section(
      'Dropped entity data',
      droppedEntityData.map(({ field, reason }) => `${field}: ${reason}`),
    ),
    ...section(
      'Stand-ins',
      substituted.map(({ registry, name, standIn }) => `${registry} ${name} -> ${standIn ?? 'nothing'}`),
    ),
    ...section(
      'Creative mode',
      lost.length > 0
        ? [`${lost.length} items of the client's menu are missing from the server, and arrive as an empty slot`]
        : [],
    ),
  ].join('\n')
}
