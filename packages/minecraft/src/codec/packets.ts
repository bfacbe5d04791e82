import { messageOf, TranslationError } from '@viahost/core'
import type { Leg } from '../leg'
import type { PacketInfo } from '../version-data'
import type { Reader } from './reader'
import { Writer } from './writer'

function failure(packet: PacketInfo, action: string, field: string, error: unknown): TranslationError {
  const where = field ? ` at field ${field}` : ''
  const stage = `${action} ${packet.version.name} (state ${packet.state})${where}`
  return new TranslationError(packet.direction, packet.key, stage, error instanceof Error ? error : messageOf(error))
}

/** Reads a packet's body, which must end with its last field. */
export function decodePacket(packet: PacketInfo, reader: Reader, leg: Leg): object {
  try {
    const fields = packet.layout.read(reader, leg)
    reader.field = ''
    reader.expectEnd()
    return fields
  } catch (error) {
    throw failure(packet, 'while decoding from', reader.field, error)
  }
}

/** Returns the id and the body. */
export function encodePacket(packet: PacketInfo, fields: object, leg: Leg, expectedSize = 0): Buffer {
  const writer = new Writer(expectedSize + (expectedSize >> 4) + 64)
  try {
    writer.varint(packet.id)
    packet.layout.write(writer, fields, leg)
    return writer.finish()
  } catch (error) {
    throw failure(packet, 'while encoding for', writer.field, error)
  }
}
