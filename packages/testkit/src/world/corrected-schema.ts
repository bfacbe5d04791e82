import type { Untyped } from '../game/sources'
import { packetCodec } from '../schema/codec'
import type { Direction, State } from '../schema/editing'
import type { VersionLike } from '../game/versions'

/** Makes a minecraft-protocol connection read and write with the corrected schema. */
export function useCorrectedSchema(connection: Untyped, version: VersionLike, outbound: Direction): void {
  const codec = packetCodec(version)
  const inbound = outbound === 'toClient' ? 'toServer' : 'toClient'
  // The library makes a new pair of streams for each state.
  const patchStreams = (state: State): void => {
    connection.serializer.createPacketBuffer = ({ name, params }: Untyped) =>
      codec.encode(state, outbound, name, params)
    connection.deserializer.parsePacketBuffer = (buffer: Buffer) => {
      const { name, params } = codec.decode(state, inbound, buffer)
      return { data: { name, params }, metadata: { size: buffer.length }, buffer, fullBuffer: buffer }
    }
  }
  connection.prependListener('state', patchStreams)
  patchStreams(connection.state)
}
