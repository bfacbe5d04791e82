import type { BlockState } from '../registries/block-states'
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
  decode: (id, leg) => leg.blockStateOf(id),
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
