import { Drop, type Direction, type ProtocolManager } from '@viahost/core'
import { Routes, standInsOf, type Route } from '../translation/routes'
import type { ProtocolVersion } from '../versions'
import { stepsBetween, substitutions, type Substitution } from './gaps'

/** What becomes of the traffic between two versions. */
export interface Coverage {
  readonly steps: number
  /** How many packet types take each kind of route. */
  readonly routes: Record<Direction, Record<Route['kind'], number>>
  readonly droppedPackets: readonly { direction: Direction; key: string; reason: string }[]
  readonly droppedEntityData: readonly { field: string; reason: string }[]
  readonly substituted: readonly Substitution[]
  /** The items that a creative client can ask for and the server does not have. */
  readonly itemsOnlyOnClient: readonly Substitution[]
}

export function coverageOf(protocols: ProtocolManager, client: ProtocolVersion, server: ProtocolVersion): Coverage {
  const steps = stepsBetween(protocols, client, server)
  if (!steps) throw new Error(`A ${client.name} client cannot join a ${server.name} server`)
  const routes = new Routes(
    client,
    server,
    protocols.getProtocolPath(client, server),
    protocols.getBaseProtocol(server),
  )
  const sent = [
    ...server.data.packets.filter(({ direction }) => direction === 'clientbound'),
    ...client.data.packets.filter(({ direction }) => direction === 'serverbound'),
  ]
  const countRoutes = (direction: Direction): Record<Route['kind'], number> => {
    const counts = { pass: 0, renumber: 0, translate: 0, drop: 0 }
    for (const packet of sent) if (packet.direction === direction) counts[routes.routeOf(packet).kind]++
    return counts
  }
  const standIns = standInsOf(steps)
  return {
    steps: steps.length,
    routes: { clientbound: countRoutes('clientbound'), serverbound: countRoutes('serverbound') },
    droppedPackets: sent.flatMap(({ direction, key }) => {
      const drop = routes.path.hooksFor(direction, key).find((hook) => hook.drop)?.drop
      return drop ? { direction, key, reason: drop.reason } : []
    }),
    droppedEntityData: steps
      .flatMap(({ parts }) => parts.flatMap(({ entityData }) => Object.entries(entityData ?? {})))
      .flatMap(([field, handler]) => (handler instanceof Drop ? { field, reason: handler.reason } : [])),
    substituted: substitutions(server, client, standIns),
    itemsOnlyOnClient: substitutions(client, server, standIns).filter(({ registry }) => registry === 'item'),
  }
}
