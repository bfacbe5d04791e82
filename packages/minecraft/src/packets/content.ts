/** Between the bytes of a whole packet, its body and its fields, for content that comes from a program. */
import { decodePacket, encodePacket } from '../codec/packets'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import type { Leg } from '../leg'
import type { PacketInfo } from '../version-data'
import type { ProtocolVersion } from '../versions'

export function withId(id: number, body: Buffer): Buffer {
  const writer = new Writer(body.length + 2)
  writer.varint(id)
  writer.rest(body)
  return writer.finish()
}

export function bodyOf(bytes: Buffer): Buffer {
  const reader = new Reader(bytes)
  reader.varint()
  return reader.rest()
}

export function fieldsOf(packet: PacketInfo, bytes: Buffer, leg: Leg): object {
  return decodePacket(packet, new Reader(bodyOf(bytes)), leg)
}

/** Whether a packet means the same on every connection of its version. */
export function isSelfContained({ values, registries, version }: PacketInfo): boolean {
  return values.length === 0 && registries.every((name) => (version as ProtocolVersion).data.registry(name))
}

/** Names the first field that does not come back as it was given. */
function firstLoss(given: unknown, returned: unknown, path: string, depth: number): string | null {
  if (returned === undefined) return null
  if (given === undefined) return `${path} is missing`
  if (typeof returned === 'number') {
    if (typeof given !== 'number') return `${path} must be a number`
    const isKept = !Number.isInteger(returned) || Math.abs(returned - given) < 0.5 || returned === Math.fround(given)
    return isKept ? null : `${path} cannot hold ${given}`
  }
  if (depth === 0 || typeof returned !== 'object' || returned === null || ArrayBuffer.isView(returned)) return null
  for (const [name, value] of Object.entries(returned)) {
    const member = (given as Record<string, unknown> | null)?.[name]
    const loss = firstLoss(member, value, path ? `${path}.${name}` : name, depth - 1)
    if (loss) return loss
  }
  return null
}

/** The codecs write a missing number as 0 and wrap one that is too large, so the packet is read back and compared. */
export function encodeChecked(packet: PacketInfo, fields: object, leg: Leg): Buffer {
  const bytes = encodePacket(packet, fields, leg)
  // Other canonical values may come back in another shape, so with those only the outermost fields are compared.
  const depth = packet.values.every((name) => name === 'blockState' || name === 'identifier') ? Infinity : 1
  const loss = firstLoss(fields, fieldsOf(packet, bytes, leg), '', depth)
  if (loss) throw new RangeError(`In ${packet.direction} ${packet.key} of ${packet.version.name}, field ${loss}`)
  return bytes
}
