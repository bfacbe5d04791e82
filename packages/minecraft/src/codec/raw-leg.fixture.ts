import type { Direction } from '@viahost/core'
import { Leg } from '../leg'
import { valueCodecs, type ValueCodecs } from '../values/codecs'
import type { State } from '../version-data'
import type { ProtocolVersion } from '../versions'
import { CodecError } from './errors'
import { decodePacket, encodePacket } from './packets'
import { Reader } from './reader'

const unchanged = { decode: (wire: unknown) => wire, encode: (value: unknown) => value }
// Layouts switch on what these three give.
const rawCodecs = {
  ...Object.fromEntries(Object.keys(valueCodecs).map((name) => [name, unchanged])),
  identifier: valueCodecs.identifier,
  isPositive: valueCodecs.isPositive,
  packedSerializer: valueCodecs.packedSerializer,
}

/** Leaves values in their wire form, and needs none of the registries that a server sends. */
export class RawLeg extends Leg {
  constructor(version: ProtocolVersion) {
    super(version, 'server', {}, rawCodecs as unknown as ValueCodecs)
  }

  override nameOf(registry: string, id: number) {
    return this.findRegistry(registry) ? super.nameOf(registry, id) : `#${id}`
  }

  override idOf(registry: string, name: string) {
    return this.findRegistry(registry) ? super.idOf(registry, name) : Number(name.slice(1))
  }
}

/** Reads an id and a body. */
export function decode(leg: Leg, bytes: Buffer, direction: Direction = 'clientbound', state: State = 'play') {
  const reader = new Reader(bytes)
  const packet = leg.version.data.packetById(direction, state, reader.varint())
  if (!packet) throw new CodecError(`${leg.version.name} has no packet with this id`)
  const fields: any = decodePacket(packet, reader, leg)
  return { packet, fields, encoded: () => encodePacket(packet, fields, leg) }
}

/** Reads the body of a packet, given as `clientbound.map_chunk`. */
export function decodeBody(leg: Leg, path: string, body: Buffer) {
  const [direction, ...key] = path.split('.')
  const packet = leg.version.data.packetByKey(direction as Direction, key.join('.'))!
  const id = packet.id < 0x80 ? Buffer.of(packet.id) : Buffer.of(packet.id | 0x80, packet.id >> 7)
  const { fields, encoded } = decode(leg, Buffer.concat([id, body]), packet.direction, packet.state)
  return { fields, encoded: () => encoded().subarray(id.length) }
}
