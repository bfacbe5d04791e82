import { ProtocolVersion, stateWith, step, type Clientbound, type FromServer } from '@viahost/minecraft'
import { chunkKey, onNewWorld } from '../shared/chunk-positions'
import { withLook } from './world/looks'
import { ShapedWorld, type Placed } from './world/shaped-world'

const { v1_12_2, v1_13 } = ProtocolVersion

interface State {
  world: string | null
  blocks?: ShapedWorld
}
type Context = FromServer<'1.12.2', '1.13', State>
type Changes = Clientbound<'1.13', 'multi_block_change'>

/** Nothing of these is left but their block's state. */
const VANISHED = ['flower_pot', 'noteblock']
const INSTRUMENTS = 'harp basedrum snare hat bass flute bell guitar chime xylophone'.split(' ')
const HIGHEST_NOTE = 24

const SMOKE = 2000
const UP = 1
/** Smoke went toward a cell of a 3 x 3 grid, and now goes in a direction: north, south, west and east are 2 to 5. */
const SMOKE_DIRECTIONS = [2, 2, 2, 4, UP, 5, 3, 3, 3]

const worldOf = ({ state, server }: Context): ShapedWorld => (state.blocks ??= new ShapedWorld(server.version))

function recordOf({ x, y, z, state }: Placed): Changes['records'][number] {
  return { horizontalPos: ((x & 15) << 4) | (z & 15), y, blockId: state }
}

function sendReshaped(blocks: readonly Placed[], { sendAfter }: Context): void {
  const byChunk = new Map<number, Changes>()
  for (const block of blocks) {
    const [chunkX, chunkZ] = [block.x >> 4, block.z >> 4]
    const changes = byChunk.get(chunkKey(chunkX, chunkZ)) ?? { chunkX, chunkZ, records: [] }
    byChunk.set(chunkKey(chunkX, chunkZ), changes)
    changes.records.push(recordOf(block))
  }
  for (const changes of byChunk.values()) sendAfter('multi_block_change', changes)
}

/** A block's state now says all about its look, so what clients used to work out is worked out here. */
export const flattenedTerrain = step(v1_12_2, v1_13, {
  state: (): State => ({ world: null }),
  watch: { clientbound: onNewWorld<State>((state) => (state.blocks = undefined)) },
  clientbound: {
    map_chunk(packet, context) {
      const { x, z, groundUp, chunkData } = packet
      const world = worldOf(context)
      // Clients ignore a part of a chunk that they do not have.
      if (groundUp || world.memory.chunk(x, z))
        sendReshaped(world.load(x, z, chunkData, groundUp, packet.blockEntities), context)
      const blockEntities = packet.blockEntities
        .filter(({ type }) => !VANISHED.includes(type))
        .map((entity) => {
          const isTrapped = world.memory.at(x * 16 + entity.x, entity.y, z * 16 + entity.z).name === 'trapped_chest'
          return isTrapped && entity.type === 'chest' ? { ...entity, type: 'trapped_chest' } : entity
        })
      return { ...packet, blockEntities }
    },
    unload_chunk(packet, context) {
      sendReshaped(worldOf(context).unload(packet.chunkX, packet.chunkZ), context)
      return packet
    },
    block_change({ location, type }, context) {
      const change = { ...location, state: type }
      sendReshaped(worldOf(context).change([change]), context)
      return { location, type: change.state }
    },
    multi_block_change({ chunkX, chunkZ, records }, context) {
      const changes = records.map(({ horizontalPos, y, blockId }) => {
        return { x: chunkX * 16 + (horizontalPos >> 4), y, z: chunkZ * 16 + (horizontalPos & 15), state: blockId }
      })
      if (changes.length > 0) sendReshaped(worldOf(context).change(changes), context)
      return { chunkX, chunkZ, records: changes.map(recordOf) }
    },
    tile_entity_data(packet, context) {
      const { location, type, nbtData } = packet
      const { memory } = worldOf(context)
      const block = memory.at(location.x, location.y, location.z)
      const changed = withLook(block, type, nbtData)
      if (changed.state !== block.state) {
        memory.set(location.x, location.y, location.z, changed)
        // First, since another block gets a new block entity.
        context.send('block_change', { location, type: changed.state })
      }
      return VANISHED.includes(type) ? null : packet
    },
    // The note that is shown comes from the block's state.
    block_action(packet, { send }) {
      if (packet.blockId !== 'note_block') return packet
      const note = { instrument: INSTRUMENTS[packet.byte1] ?? 'harp', note: Math.min(packet.byte2, HIGHEST_NOTE) }
      send('block_change', { location: packet.location, type: stateWith('note_block', { ...note, powered: false }) })
      return packet
    },
    world_event: (packet) =>
      packet.effectId === SMOKE ? { ...packet, data: SMOKE_DIRECTIONS[Number(packet.data)] ?? UP } : packet,
  },
})
