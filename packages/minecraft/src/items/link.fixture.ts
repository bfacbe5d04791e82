/** Two legs with no steps between them. minecraft-protocol writes what goes in, and parses and judges what comes out. */
import { checkWellFormed, gameData, packetCodec, peerVersion, requiredTags } from '@viahost/testkit'
import { toPlain, vanillaRegistries, type Params } from '@viahost/testkit'
import { decodePacket, encodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import { Leg, type StandIns } from '../leg'
import { Registry } from '../registries/registry'
import { parseSnbt } from '../text/snbt'
import { ProtocolVersion } from '../versions'
import { tagName } from './end'
import type { Item } from './item'

export const VERSIONS = ProtocolVersion.getProtocols()
  .filter((version) => version.newerThanOrEqualTo(ProtocolVersion.v1_20))
  .map(({ name }) => name)

export const hasComponents = (version: string) => VERSIONS.indexOf(version) >= VERSIONS.indexOf('1.20.5')

export function legOf(version: string, end: 'client' | 'server', standIns: StandIns = {}) {
  const leg = new Leg(ProtocolVersion.find(version)!, end, standIns)
  for (const [name, entries] of vanillaRegistries(version)) {
    if (!leg.findRegistry(name)) leg.setSentRegistry(name, new Registry([...entries.keys()]))
  }
  for (const [registry, tags] of requiredTags(version))
    for (const tag of tags.keys()) tagName.decode(tag, leg, registry)
  return leg
}

/** SNBT as a tag for minecraft-protocol. */
export function nbt(snbt: string) {
  const writer = new Writer()
  const codec = packetCodec('1.21')
  writer.varint(ProtocolVersion.v1_21.data.packetByKey('clientbound', 'nbt_query_response')!.id)
  writer.varint(0)
  writer.nbt(parseSnbt(snbt)!)
  return { name: '', ...codec.decode('play', 'toClient', writer.finish()).params.nbt }
}

function decoded(direction: 'clientbound' | 'serverbound', from: Leg, name: string, params: Params) {
  const way = direction === 'clientbound' ? 'toClient' : 'toServer'
  const reader = new Reader(packetCodec(from.version.name).encode('play', way, name, params))
  reader.varint()
  return decodePacket(from.version.data.packetByKey(direction, name)!, reader, from)
}

export class Link {
  readonly server: Leg
  readonly client: Leg

  constructor(
    readonly serverName: string,
    readonly clientName: string,
    standIns: StandIns = {},
  ) {
    this.server = legOf(serverName, 'server', standIns)
    this.client = legOf(clientName, 'client', standIns)
  }

  down(name: string, params: Params): Params {
    return this.carry('clientbound', this.server, this.client, name, params)
  }

  up(name: string, params: Params): Params {
    return this.carry('serverbound', this.client, this.server, name, params)
  }

  /** What the client is sent for a slot. */
  show(item: Params): Params {
    return this.down('set_slot', { windowId: 0, stateId: 0, slot: 36, item }).item
  }

  /** What the server gets for a creative slot. */
  give(item: Params): Params {
    return this.up('set_creative_slot', { slot: 36, item }).item
  }

  /** The canonical item for one of the server's. */
  read(item: Params) {
    const fields = decoded('clientbound', this.server, 'set_slot', { windowId: 0, stateId: 0, slot: 36, item })
    return (fields as { item?: Item }).item
  }

  private carry(direction: 'clientbound' | 'serverbound', from: Leg, to: Leg, name: string, params: Params) {
    const way = direction === 'clientbound' ? 'toClient' : 'toServer'
    const fields = decoded(direction, from, name, params)
    const bytes = encodePacket(to.version.data.packetByKey(direction, name)!, fields, to)
    expect(checkWellFormed(to.version.name, 'play', way, bytes).map(({ message }) => message)).toEqual([])
    return packetCodec(to.version.name).decode('play', way, bytes).params
  }
}

export const idOf = (version: string, registry: string, name: string): number =>
  vanillaRegistries(version).has(registry)
    ? [...vanillaRegistries(version).get(registry)!.keys()].indexOf(name)
    : gameData(peerVersion(version)).idOf(registry, name)

export function nbtStack(version: string, type: string, snbt?: string, itemCount = 1): Params {
  return { present: true, itemId: idOf(version, 'item', type), itemCount, nbtData: snbt && nbt(snbt) }
}

/** `null` removes a component. */
export function stackOf(version: string, type: string, patch: Params = {}, itemCount = 1): Params {
  const entries = Object.entries(patch).map(([type, data]) => ({ type, data }))
  const components = entries.filter(({ data }) => data !== null)
  const removeComponents = entries.filter(({ data }) => data === null).map(({ type }) => ({ type }))
  const counts = { addedComponentCount: components.length, removedComponentCount: removeComponents.length }
  return { itemId: idOf(version, 'item', type), itemCount, ...counts, components, removeComponents }
}

/** With every tag in it as plain values. */
export function plain(value: any): any {
  if (Array.isArray(value)) return Array.from(value, plain)
  if (typeof value !== 'object' || !value) return value
  if (/^(compound|list|string|byte|short|int|float|double|intArray)$/.test(value.type) && 'value' in value)
    return toPlain(value)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]))
}

export const componentsOf = (stack: Params) =>
  plain(Object.fromEntries(stack.components.map(({ type, data }: Params) => [type, data ?? true])))
