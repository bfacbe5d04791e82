import { ProtocolVersion, step, type Compound, type Vector } from '@viahost/minecraft'
import { onNewWorld } from '../shared/chunk-positions'

const { v1_8, v1_9 } = ProtocolVersion

/** In characters, for each connection. Past it, the blocks that were sent longest ago are forgotten. */
export const MAX_COMMAND_BLOCK_DATA = 1024 * 1024
const LEAST_SIZE = 128

interface State {
  world: string | null
  blocks: Map<string, { data: Compound; size: number }>
  size: number
}

const keyOf = ({ x, y, z }: Vector): string => `${x} ${y} ${z}`

function forget(state: State, key: string): void {
  state.size -= state.blocks.get(key)?.size ?? 0
  state.blocks.delete(key)
}

function remember(state: State, key: string, data: Compound): void {
  forget(state, key)
  const size = LEAST_SIZE + JSON.stringify(data, (_, value: unknown) => (typeof value === 'bigint' ? 0 : value)).length
  state.blocks.set(key, { data, size })
  state.size += size
  for (const oldest of state.blocks.keys()) {
    if (state.size <= MAX_COMMAND_BLOCK_DATA) break
    forget(state, oldest)
  }
}

/**
 * 1.8 sends a command block's data with its chunk and at each change. From 1.9 the screen is locked until data comes
 * while it is open, and any that comes later overwrites what the player has typed.
 */
export const commandBlockScreen = step(v1_8, v1_9, {
  state: (): State => ({ world: null, blocks: new Map(), size: 0 }),
  clientbound: {
    tile_entity_data(packet, { state }) {
      if (packet.type !== 'command_block') return packet
      remember(state, keyOf(packet.location), packet.nbtData ?? {})
      return null
    },
  },
  watch: {
    clientbound: onNewWorld((state: State) => Object.assign(state, { blocks: new Map(), size: 0 })),
    serverbound: {
      block_place({ location }, { state, reply }) {
        const block = state.blocks.get(keyOf(location))
        if (block) reply('tile_entity_data', { location, type: 'command_block', nbtData: { ...block.data } })
      },
    },
  },
})
