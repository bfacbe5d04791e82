import { Reader } from '../codec/reader'
import { MAX_INFLATED_BYTES, MAX_INFLATED_CLIENTBOUND_BYTES } from '../wire/compression'
import type { Endpoint } from './endpoint'

/** Obeys a server's packet that sets the compression of its leg, and returns the threshold. Null for any other. */
export function followCompression(server: Endpoint, key: string | undefined, packet: Buffer): number | null {
  // 1.8 can also change the threshold in play.
  if (key !== 'login.compress' && key !== 'set_compression') return null
  const reader = new Reader(packet)
  reader.varint()
  const threshold = reader.varint()
  reader.expectEnd()
  server.setCompression({
    threshold,
    maxInboundBytes: MAX_INFLATED_CLIENTBOUND_BYTES,
    maxOutboundBytes: MAX_INFLATED_BYTES,
  })
  return threshold
}
