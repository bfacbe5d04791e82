import { Writer } from '../codec/writer'
import type { State } from '../version-data'
import { ProtocolVersion } from '../versions'

const KICK_KEYS: Partial<Record<State, string>> = {
  login: 'login.disconnect',
  configuration: 'configuration.disconnect',
  play: 'kick_disconnect',
}

/** At three bytes each, this many characters still fit in any version's string. */
const MAX_REASON_LENGTH = 4096

/** The packet that ends a connection with `reason` as plain text, or null in a state that has none. */
export function kickPacket(version: ProtocolVersion, state: State, reason: string): Buffer | null {
  const packet = version.data.packetByKey('clientbound', KICK_KEYS[state] ?? '')
  if (!packet) return null
  const text = { text: reason.slice(0, MAX_REASON_LENGTH) }
  const writer = new Writer()
  writer.varint(packet.id)
  if (state === 'login' || version.olderThan(ProtocolVersion.v1_20_3)) writer.string(JSON.stringify(text))
  else writer.nbt(text)
  return writer.finish()
}
