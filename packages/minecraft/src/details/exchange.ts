import { EventKey, messageOf } from '@viahost/core'
import type { ConnectionEvent, Direction, PlatformKind, UserConnection } from '@viahost/core'
import type { Leg } from '../leg'
import { fieldsOf } from '../packets/content'
import type { PacketInfo } from '../version-data'
import { channelOf, PLATFORM_KINDS, playerDetailsOf, readPlayerDetails, readServerDetails } from './payload'
import { serverDetailsOf, type DetailsChannel, type PlayerDetails, type ServerDetails } from './payload'
import { kindOf, settingsOf } from './settings'

/** For each connection: the platforms whose player details are kept, and the log lines about bad payloads. */
export const MAX_DETAILS_PLATFORMS = 16
export const MAX_DETAILS_WARNINGS = 4

export interface DetailsEvent<Details> extends ConnectionEvent {
  readonly channel: DetailsChannel
  /** The kind of platform whose channel that is. */
  readonly source: PlatformKind
  readonly details: Details
}

/** A platform between the player and this host has described the player's client. A client can forge that. */
export const PlayerDetailsEvent = new EventKey<DetailsEvent<PlayerDetails>>('player details')
/** A platform between this host and the server has described the server. */
export const ServerDetailsEvent = new EventKey<DetailsEvent<ServerDetails>>('server details')

const KINDS_BY_CHANNEL = new Map<string, PlatformKind>(PLATFORM_KINDS.map((kind) => [channelOf(kind), kind]))

class Received {
  /** By channel and platform name. */
  readonly player = new Map<string, DetailsEvent<PlayerDetails>>()
  /** By channel, as these name no platform. */
  readonly server = new Map<string, DetailsEvent<ServerDetails>>()
  warnings = 0
}

function receivedBy(connection: UserConnection): Received {
  if (!connection.has(Received)) connection.put(Received, new Received())
  return connection.get(Received) as Received
}

/** What has arrived so far, in its order. */
export function getPlayerDetails(connection: UserConnection): DetailsEvent<PlayerDetails>[] {
  return [...receivedBy(connection).player.values()]
}

export function getServerDetails(connection: UserConnection): DetailsEvent<ServerDetails>[] {
  return [...receivedBy(connection).server.values()]
}

function warn(connection: UserConnection, line: string): void {
  if (receivedBy(connection).warnings++ < MAX_DETAILS_WARNINGS) connection.manager.getLogger().warn(line)
}

function receive(connection: UserConnection, direction: Direction, source: PlatformKind, data: Buffer): void {
  const { player, server } = receivedBy(connection)
  const events = connection.manager.getEvents()
  const channel = channelOf(source)
  if (direction === 'serverbound') {
    const event = { connection, channel, source, details: readPlayerDetails(data) }
    const key = `${channel} ${event.details.platformName}`
    if (player.has(key)) return
    if (player.size >= MAX_DETAILS_PLATFORMS)
      throw new Error(`${MAX_DETAILS_PLATFORMS} platforms have sent theirs already`)
    player.set(key, event)
    return events.emit(PlayerDetailsEvent, event)
  }
  // Other details on one channel come from another platform, as when a proxy has moved the player.
  const event = { connection, channel, source, details: readServerDetails(data) }
  if (JSON.stringify(server.get(channel)?.details) === JSON.stringify(event.details)) return
  server.set(channel, event)
  events.emit(ServerDetailsEvent, event)
}

/** Takes note of a custom payload that holds details. Returns whether the packet may go on. */
export function inspectPayload(connection: UserConnection, packet: PacketInfo, bytes: Buffer, sender: Leg): boolean {
  let payload: { channel: string; data: Buffer }
  try {
    payload = fieldsOf(packet, bytes, sender) as typeof payload
  } catch {
    // Its receiver cannot read it either.
    return true
  }
  // Before 1.13 a channel may have capitals, which a step on the way would take out.
  const source = KINDS_BY_CHANNEL.get(payload.channel.toLowerCase())
  const settings = source && settingsOf(connection.manager)
  if (!settings) return true

  const { direction } = packet
  const subject = `${channelOf(source)} from the ${sender.end} of ${connection.toString()}`
  // Apps and mods run on the player's side, so another of their kind may truly stand in front.
  const isGuarded = direction === 'serverbound' && (source === 'proxy' || source === 'server')
  if (isGuarded && settings.dropForgedDetails && source === kindOf(connection.manager, settings)) {
    warn(connection, `Dropped ${subject}: that channel is this host's own`)
    return false
  }
  try {
    receive(connection, direction, source, payload.data)
  } catch (error) {
    warn(connection, `Ignored ${subject}: ${messageOf(error)}`)
  }
  return true
}

/** Sends this host's own details. By the join both ends are in play, the one state in which every version takes them. */
export function announce({ connection }: ConnectionEvent): void {
  const { manager, clientVersion, serverVersion } = connection
  const settings = settingsOf(manager)
  if (!settings || !clientVersion || !serverVersion) return
  const channel = channelOf(kindOf(manager, settings))
  const send = (method: 'sendCustomPayload' | 'sendCustomPayloadToClient', details: object): void => {
    try {
      connection[method](channel, Buffer.from(JSON.stringify(details)))
    } catch (error) {
      warn(connection, `Could not send ${channel} for ${connection.toString()}: ${messageOf(error)}`)
    }
  }
  if (settings.sendPlayerDetails) send('sendCustomPayload', playerDetailsOf(clientVersion, manager.getPlatform()))
  if (settings.sendServerDetails) send('sendCustomPayloadToClient', serverDetailsOf(serverVersion))
}
