/** Finds what differs between two versions and has neither a handler, a declared drop nor a stand-in. */
import type { Direction, ProtocolManager } from '@viahost/core'
import { generated } from '../generated-files'
import { findStandIn, type StandIns } from '../leg'
import type { MinecraftStep } from '../step'
import { standInsOf, stepsOf } from '../translation/routes'
import { ProtocolVersion } from '../versions'

type Differences = Record<string, Record<Direction, Record<string, string>> | undefined>

export interface Substitution {
  readonly registry: string
  readonly name: string
  readonly standIn: string | null
}

/** A component that the receiver lacks is left out of the item, so it needs no stand-in. */
const NO_STAND_INS = ['data_component_type']

export function packetGaps(step: MinecraftStep): string[] {
  const differences =
    generated<Differences>('differences.json')[`${step.serverVersion.name} ${step.clientVersion.name}`]
  if (!differences) return [`step ${step.name}: its versions are not neighbours`]
  return (['clientbound', 'serverbound'] as const).flatMap((direction) =>
    Object.entries(differences[direction])
      .filter(([key]) => !step.handlerOf(direction, key))
      .map(([key, difference]) => `step ${step.name}: ${direction} ${key} has no handler (${difference})`),
  )
}

export function entityDataGaps(step: MinecraftStep): string[] {
  const [sent, taken] = [step.serverVersion, step.clientVersion].map(
    (version) => (version as ProtocolVersion).data.entityData,
  )
  const handled = new Set(step.parts.flatMap(({ entityData }) => Object.keys(entityData ?? {})))
  const standIns = standInsOf([step]).entity_type
  return [...(sent ?? [])].flatMap(([type, fields]) => {
    const known = taken?.get(findStandIn(standIns, type, (each) => taken.has(each)) ?? type) ?? fields
    return fields
      .filter((field) => field && !known.includes(field) && !handled.has(field) && !handled.has(`${type}.${field}`))
      .map((field) => `step ${step.name}: entity data ${type}.${field} has no handler`)
  })
}

/** The entries of `sender` that `receiver` lacks. Registries that servers send are the steps' to complete. */
export function substitutions(sender: ProtocolVersion, receiver: ProtocolVersion, standIns: StandIns): Substitution[] {
  return sender.data.registryNames.flatMap((registry) => {
    const taken = receiver.data.registry(registry)
    if (!taken || NO_STAND_INS.includes(registry)) return []
    return (sender.data.registry(registry)?.names ?? [])
      .filter((name) => name !== '' && !taken.has(name))
      .map((name) => ({ registry, name, standIn: findStandIn(standIns[registry], name, (each) => taken.has(each)) }))
  })
}

/** The steps between two versions, or null if there is no way. */
export function stepsBetween(
  protocols: ProtocolManager,
  client: ProtocolVersion,
  server: ProtocolVersion,
): MinecraftStep[] | null {
  const path = client === server ? [] : protocols.getProtocolPath(client, server)
  return path && stepsOf(path.map(({ protocol }) => protocol).reverse())
}

/** Checks every step of a host, and every pair of versions that they connect. */
export function findGaps(protocols: ProtocolManager): string[] {
  const steps = stepsOf(protocols.getProtocols()).filter((step) => !step.isBaseProtocol())
  const versions = ProtocolVersion.getProtocols()
  const entryGaps = versions.flatMap((server) =>
    versions.flatMap((client) => {
      const between = stepsBetween(protocols, client, server)
      if (!between?.length) return []
      return substitutions(server, client, standInsOf(between))
        .filter(({ standIn }) => standIn === null)
        .map(({ registry, name }) => `${client.name} on ${server.name}: ${registry} ${name} has no stand-in`)
    }),
  )
  return [...steps.flatMap(packetGaps), ...steps.flatMap(entityDataGaps), ...entryGaps]
}
