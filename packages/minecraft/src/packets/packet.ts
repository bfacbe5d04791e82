import { bytesOf, sendToEach } from '@viahost/core'
import type { Direction, PacketContent, PacketType, RawBody, Recipients, SendOptions } from '@viahost/core'
import { decodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import type { Packets } from '../generated/packets'
import { Leg } from '../leg'
import type { VersionName } from '../step'
import type { ProtocolVersion } from '../versions'
import { bodyOf, encodeChecked, isSelfContained } from './content'
import { requirePacket, versionOf, type VersionSpelling } from './names'

/** A packet of one version, which can be sent to players of any, as often as needed. */
export class Packet {
  /** @internal */
  constructor(
    readonly type: PacketType,
    private readonly content: PacketContent,
  ) {}

  /** A clientbound packet goes to each player; a serverbound one goes to the server in each player's name. */
  send(to: Recipients, options?: SendOptions): void {
    sendToEach(to, this.type, this.content, options)
  }
}

/** Makes a packet from its fields, or from the bytes of its body. */
export function createPacket<
  Name extends VersionName,
  Way extends Direction,
  Key extends keyof Packets[Name][Way] & string,
>(version: ProtocolVersion<Name>, direction: Way, name: Key, fields: Packets[Name][Way][Key]): Packet
export function createPacket(version: VersionSpelling, direction: Direction, name: string, body: RawBody): Packet
export function createPacket(version: string | number, direction: Direction, name: string, fields: object): Packet
export function createPacket(spelling: VersionSpelling, direction: Direction, name: string, content: object): Packet {
  const version = versionOf(spelling)
  const packet = requirePacket(version, direction, name)
  if (typeof content !== 'object' || content === null) throw new TypeError(`${packet.name} needs a body or fields`)
  const body = bytesOf(content)
  if (!isSelfContained(packet)) return new Packet(packet, body ? Buffer.from(body) : { ...content })

  // What needs no connection is checked now, where the mistake was made.
  const leg = new Leg(version, direction === 'clientbound' ? 'server' : 'client')
  if (body) decodePacket(packet, new Reader(body), leg)
  return new Packet(packet, body ? Buffer.from(body) : bodyOf(encodeChecked(packet, content, leg)))
}
