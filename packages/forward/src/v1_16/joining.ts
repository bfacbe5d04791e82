import { fullName, ProtocolVersion, step, type Clientbound } from '@viahost/minecraft'
import { registries } from './registries'

const { v1_15, v1_15_2, v1_16 } = ProtocolVersion

const WORLD_NAMES = ['overworld', 'the_nether', 'the_end'].map(fullName)
const NO_GAME_MODE = -1

type World = Pick<Clientbound<'1.16', 'respawn'>, 'name' | 'previousGamemode' | 'isDebug' | 'isFlat'>

/** Older clients kept their world until the dimension changed. Newer ones go by its name, so that is the dimension's. */
function worldOf({ dimension, levelType }: { dimension: string; levelType: string }): World {
  const type = levelType.toLowerCase()
  return {
    name: fullName(dimension),
    previousGamemode: NO_GAME_MODE,
    isDebug: type === 'debug_all_block_states',
    isFlat: type === 'flat',
  }
}

/** 1.16 has the server name its worlds and describe their dimensions. */
export const joining = step(v1_15_2, v1_16, {
  clientbound: {
    login: (packet) => ({
      ...packet,
      ...worldOf(packet),
      worldNames: WORLD_NAMES,
      dimensionCodec: { dimension: [...registries.vanilla('dimension_type').values()] },
    }),
    // The flag is about attributes, which only 1.15 kept through a respawn.
    respawn: (packet, { server }) => ({
      ...packet,
      ...worldOf(packet),
      copyMetadata: server.version.newerThanOrEqualTo(v1_15),
    }),
  },
})
