import { CodecError, ProtocolVersion, step, type Compound } from '@viahost/minecraft'
import { dimensionsIn } from '../registries/dimensions'

const { v1_16_1, v1_16_2 } = ProtocolVersion

const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator'] as const
const HARDCORE = 8

function bodyOf(name: string, dimensions: ReadonlyMap<string, Compound>): Compound {
  const body = dimensions.get(name)
  if (!body) throw new CodecError(`the server has sent no dimension type named ${JSON.stringify(name)}`)
  return body
}

/** 1.16.2 sends the world's dimension type whole, and the hardcore flag by itself. */
export const joining = step(v1_16_1, v1_16_2, {
  state: () => ({ dimensions: new Map<string, Compound>() }),
  clientbound: {
    login(packet, { state }) {
      state.dimensions = dimensionsIn(packet.dimensionCodec)
      return {
        ...packet,
        isHardcore: (packet.gameMode & HARDCORE) !== 0,
        gamemode: GAME_MODES.at(packet.gameMode & ~HARDCORE) ?? 'survival',
        dimension: bodyOf(packet.dimension, state.dimensions),
      }
    },
    respawn: (packet, { state }) => ({ ...packet, dimension: bodyOf(packet.dimension, state.dimensions) }),
  },
})
