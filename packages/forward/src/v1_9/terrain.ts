import { ProtocolVersion, Reader, step, truncated, Writer } from '@viahost/minecraft'

const { v1_8, v1_9 } = ProtocolVersion

/** As JSON a line may take 384 characters, and a character up to six of them. */
const MAX_SIGN_LINE = 60
const COMMAND_OF_A_BLOCK = 0
const POSITION_BYTES = 12

export const terrain = step(v1_8, v1_9, {
  clientbound: {
    map_chunk_bulk({ meta, data }, { send }) {
      meta.forEach((chunk, index) => send('map_chunk', { ...chunk, groundUp: true, chunkData: data[index] }))
      return null
    },
    // A whole chunk of no sections meant unloading, unless it came in bulk.
    map_chunk: (packet, { send }) =>
      packet.groundUp && packet.bitMap === 0 ? send('unload_chunk', { chunkX: packet.x, chunkZ: packet.z }) : packet,
  },
  serverbound: {
    update_sign({ location, ...lines }) {
      const [text1, text2, text3, text4] = [lines.text1, lines.text2, lines.text3, lines.text4].map((line) =>
        truncated(line, MAX_SIGN_LINE),
      )
      return { location, text1, text2, text3, text4 }
    },
  },
  watch: {
    serverbound: {
      // 1.8 has one channel for the commands of blocks and minecarts, misspelt, and command blocks have no modes.
      custom_payload(packet) {
        if (packet.channel === 'MC|AutoCmd') {
          const [reader, writer] = [new Reader(packet.data), new Writer()]
          writer.u8(COMMAND_OF_A_BLOCK)
          writer.rest(reader.bytes(POSITION_BYTES))
          writer.string(reader.string())
          writer.bool(reader.bool())
          packet.data = writer.finish()
        }
        if (packet.channel === 'MC|AutoCmd' || packet.channel === 'MC|AdvCmd') packet.channel = 'MC|AdvCdm'
      },
    },
  },
})
