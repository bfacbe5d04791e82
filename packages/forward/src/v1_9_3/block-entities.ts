import { ProtocolVersion, step } from '@viahost/minecraft'
import { blockEntitiesIn } from '../shared/chunk-positions'

const { v1_9_2, v1_9_3 } = ProtocolVersion

/** The blocks that their block entity draws, in whole or in part, and its type. */
const DRAWN = new Map(
  Object.entries({
    banner: 'white_banner white_wall_banner',
    beacon: 'beacon',
    chest: 'chest trapped_chest',
    enchanting_table: 'enchanting_table',
    end_gateway: 'end_gateway',
    end_portal: 'end_portal',
    ender_chest: 'ender_chest',
    mob_spawner: 'spawner',
    sign: 'oak_sign oak_wall_sign',
    skull: 'skeleton_skull skeleton_wall_skull',
  }).flatMap(([type, blocks]) => blocks.split(' ').map((block) => [block, type] as const)),
)

/** Clients no longer make a chunk's block entities themselves, and a sign's text became data like any other. */
export const listedBlockEntities = step(v1_9_2, v1_9_3, {
  clientbound: {
    map_chunk: (packet) => ({
      ...packet,
      blockEntities: blockEntitiesIn(packet.chunkData, (block) => DRAWN.get(block)),
    }),
    update_sign: ({ location, text1, text2, text3, text4 }, { send }) =>
      send('tile_entity_data', {
        location,
        type: 'sign',
        nbtData: { front_text: { messages: [text1, text2, text3, text4] } },
      }),
  },
})
