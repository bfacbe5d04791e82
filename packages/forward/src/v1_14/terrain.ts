import { drop } from '@viahost/core'
import { BRIGHT, DARK, ProtocolVersion, step, type Clientbound } from '@viahost/minecraft'
import { withBorrowedLight } from './borrowed-light'
import { heightmapsOf } from './heightmaps'

const { v1_13_2, v1_14 } = ProtocolVersion

/** Light also covers one section below the world and one above. */
const LIGHT_SECTIONS = 18
/**
 * The server does not say how far it sends chunks, and vanilla stops at 32. The view moves to a chunk that lies further
 * than that from its centre, so the doubled distance given on joining takes in all that the player can see.
 */
export const MAX_SERVER_DISTANCE = 32

function lightOf(
  { x, z, groundUp, chunkData }: Clientbound<'1.13.2', 'map_chunk'>,
  hasSkyLight: boolean,
): Clientbound<'1.14', 'update_light'> {
  const data: Buffer[] = []
  /** Adds the arrays of one kind, and gives the masks of those that are lit and of those that are dark. */
  const add = (kind: 'skyLight' | 'blockLight', inEmptySections: Buffer): number[] => {
    const sent = Array.from(
      { length: LIGHT_SECTIONS },
      (_, bit) => chunkData.sections[bit - 1]?.[kind] ?? (groundUp ? inEmptySections : undefined),
    )
    let [lit, dark] = [0, 0]
    for (let bit = 0; bit < LIGHT_SECTIONS; bit++) {
      const own = sent[bit]
      if (own === undefined) continue
      const layers = { below: sent[bit - 1] ?? DARK, own, above: sent[bit + 1] ?? DARK }
      const light = withBorrowedLight(chunkData.sections[bit - 1]?.blocks, layers, kind === 'skyLight')
      if (light.equals(DARK)) dark |= 1 << bit
      else {
        lit |= 1 << bit
        data.push(light)
      }
    }
    return [lit, dark]
  }
  const [skyLightMask, emptySkyLightMask] = hasSkyLight ? add('skyLight', BRIGHT) : [0, 0]
  const [blockLightMask, emptyBlockLightMask] = add('blockLight', DARK)
  return { chunkX: x, chunkZ: z, skyLightMask, blockLightMask, emptySkyLightMask, emptyBlockLightMask, data }
}

/** Light left the chunk, heightmaps joined it, and clients keep only the chunks around a centre. */
export const litTerrain = step(v1_13_2, v1_14, {
  state: (): { centre?: { chunkX: number; chunkZ: number } } => ({}),
  watch: {
    clientbound: {
      login: (_, { state }) => void (state.centre = undefined),
      respawn: (_, { state }) => void (state.centre = undefined),
    },
  },
  clientbound: {
    map_chunk(packet, { state, server, send }) {
      const { x, z, groundUp, chunkData } = packet
      const { centre } = state
      const distance = centre ? Math.max(Math.abs(x - centre.chunkX), Math.abs(z - centre.chunkZ)) : Infinity
      if (groundUp && distance > MAX_SERVER_DISTANCE)
        send('update_view_position', (state.centre = { chunkX: x, chunkZ: z }))
      send('update_light', lightOf(packet, server.dimension.hasSkyLight))
      return { ...packet, heightmaps: groundUp ? heightmapsOf(chunkData) : [] }
    },
    // The blocks were counted from the centre rounded toward zero, which is now rounded down.
    explosion(packet) {
      const [east, up, south] = [packet.x, packet.y, packet.z].map((axis) => Math.trunc(axis) - Math.floor(axis))
      const offsets = packet.affectedBlockOffsets.map(({ x, y, z }) => ({ x: x + east, y: y + up, z: z + south }))
      return { ...packet, affectedBlockOffsets: offsets }
    },
  },
  serverbound: { update_jigsaw_block: drop('Jigsaw blocks came with 1.14') },
})
