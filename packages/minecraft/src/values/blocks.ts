import { before } from '../items/end'
import { blockOf, type BlockState } from '../registries/block-states'
import type { ProtocolVersion } from '../versions'
import type { ValueCodec } from './value-codec'

/** A block within one section. */
export interface BlockChange {
  x: number
  y: number
  z: number
  state: BlockState
}

export function sameBlockStates(sender: ProtocolVersion, receiver: ProtocolVersion): boolean {
  return sender.data.blockStates === receiver.data.blockStates
}

export const blockState: ValueCodec<number, BlockState> = {
  // Plugins for servers before 1.13 clear blocks with ids that stand for none.
  decode: (id, leg) => leg.blockStates.stateOf(id) ?? (before(leg, '1.13') ? 'air' : leg.blockStateOf(id)),
  encode: (state, leg) => leg.blockStateId(state),
  same: sameBlockStates,
}

export const blockChange: ValueCodec<number, BlockChange> = {
  decode: (bits, leg) => ({
    x: (bits >> 8) & 15,
    y: bits & 15,
    z: (bits >> 4) & 15,
    state: leg.blockStateOf(bits >>> 12),
  }),
  encode: ({ x, y, z, state }, leg) => (leg.blockStateId(state) << 12) | (x << 8) | (z << 4) | y,
  same: sameBlockStates,
}

/** Outside chunks and block changes, versions before 1.13 put a block's meta above its id. */
export const metaAboveId: ValueCodec<number, BlockState> = {
  decode: (bits, leg) => leg.blockStates.stateOf(((bits & 0xfff) << 4) | ((bits >> 12) & 15)) ?? 'air',
  encode(state, leg) {
    const id = leg.blockStateId(state)
    return (id >> 4) | ((id & 15) << 12)
  },
  same: sameBlockStates,
}

/** A block's id before 1.13, without a meta. */
export const legacyBlock: ValueCodec<number, string> = {
  decode: (id, leg) => blockOf(metaAboveId.decode(id & 0xfff, leg)),
  encode: (block, leg) => leg.blockStateId(block) >> 4,
  same: sameBlockStates,
}

const DISCS = '13 cat blocks chirp far mall mellohi stal strad ward 11 wait'
  .split(' ')
  .map((disc) => `music_disc_${disc}`)
const FIRST_DISC_ID = 2256

/** What a jukebox plays before 1.13. Any other item stops it. */
export const legacyDisc: ValueCodec<number, string> = {
  decode: (id) => DISCS[id - FIRST_DISC_ID] ?? 'air',
  encode: (item) => (DISCS.includes(item) ? FIRST_DISC_ID + DISCS.indexOf(item) : 0),
  same: () => true,
}
