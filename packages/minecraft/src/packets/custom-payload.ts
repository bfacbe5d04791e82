import type { Direction } from '@viahost/core'
import { ProtocolVersion } from '../versions'

const MAX_CHANNEL_LENGTH = 256
const IDENTIFIER = /^[a-z0-9_.-]+:[a-z0-9/_.-]+$/

function maxChannelLength(receiver: ProtocolVersion, direction: Direction): number {
  if (receiver.newerThanOrEqualTo(ProtocolVersion.v1_13)) return MAX_CHANNEL_LENGTH
  return receiver.olderThan(ProtocolVersion.v1_8) && direction === 'serverbound' ? 16 : 20
}

function maxDataBytes(receiver: ProtocolVersion, direction: Direction): number {
  // 1.7 counts the bytes in a short, and its server refuses the largest.
  if (receiver.olderThan(ProtocolVersion.v1_8)) return 32_766
  return direction === 'serverbound' ? 32_767 : 1024 * 1024
}

/** Throws for a payload over which its receiver would end the connection. */
export function checkCustomPayload(
  receiver: ProtocolVersion,
  direction: Direction,
  channel: string,
  data: Buffer,
): void {
  if (typeof channel !== 'string' || !ArrayBuffer.isView(data))
    throw new TypeError('A payload is a channel name and bytes')
  const peer = `A ${receiver.name} ${direction === 'clientbound' ? 'client' : 'server'}`
  const [maxLength, maxBytes] = [maxChannelLength(receiver, direction), maxDataBytes(receiver, direction)]
  if (channel.length === 0 || channel.length > maxLength) {
    throw new RangeError(`${peer} takes channel names of 1 to ${maxLength} characters; got ${channel.length}`)
  }
  if (receiver.newerThanOrEqualTo(ProtocolVersion.v1_13) && !IDENTIFIER.test(channel)) {
    throw new RangeError(`${peer} takes only channel names such as "namespace:path", in lower case; got "${channel}"`)
  }
  if (data.length > maxBytes)
    throw new RangeError(`${peer} takes payloads of up to ${maxBytes} bytes; got ${data.length}`)
}
