import { Writer } from '../codec/writer'
import type { Handshake } from '../translation/handshake'

/** All that Forge appends to the host name. Servers behind BungeeCord trust anything else there as an identity. */
const FORGE_MARKER = /^\0(?:FML[23]?\0|FORGE\d{0,3})$/

export function writeHandshake({ protocolVersion, serverHost, serverPort, nextState }: Handshake): Buffer {
  const writer = new Writer()
  writer.varint(0)
  writer.varint(protocolVersion)
  writer.string(serverHost)
  writer.u16(serverPort)
  writer.varint(nextState)
  return writer.finish()
}

/** Parts the name that the player typed from a Forge marker, and drops whatever else follows it. */
export function splitHost(serverHost: string): { host: string; marker: string } {
  const [host] = serverHost.split('\0', 1)
  const suffix = serverHost.slice(host.length)
  return { host, marker: FORGE_MARKER.test(suffix) ? suffix : '' }
}

export function addressedTo(handshake: Handshake, host: string, port: number): Buffer {
  return writeHandshake({ ...handshake, serverHost: host + splitHost(handshake.serverHost).marker, serverPort: port })
}
