import { decodePacket } from '../codec/packets'
import { CodecError } from '../codec/errors'
import { Reader } from '../codec/reader'
import { Leg } from '../leg'
import type { Serverbound } from '../step'
import type { PacketInfo } from '../version-data'
import { ProtocolVersion } from '../versions'

export type Handshake = Serverbound<'26.1', 'handshaking.set_protocol'>

export const Intent = { status: 1, login: 2, transfer: 3 } as const

/** The handshake, the status exchange and the login kick are the same in all versions, so any one can speak them. */
export const ANY_VERSION: ProtocolVersion = ProtocolVersion.v26_1

export function readHandshake(bytes: Buffer): Handshake {
  const reader = new Reader(bytes)
  if (bytes.length === 0 || reader.varint() !== 0) throw new CodecError('The first packet is not a handshake')
  const packet = ANY_VERSION.data.packetById('serverbound', 'handshaking', 0) as PacketInfo
  const handshake = decodePacket(packet, reader, new Leg(ANY_VERSION, 'client')) as Handshake
  if (handshake.nextState < Intent.status || handshake.nextState > Intent.transfer) {
    throw new CodecError(`The handshake asks for state ${handshake.nextState}, which does not exist`)
  }
  return handshake
}
