import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_18_2, v1_19 } = ProtocolVersion

const STARTED = 0

/** The answer to digging no longer says which block is there, so that goes as a change. */
export const digVerdicts = step(v1_18_2, v1_19, {
  clientbound: {
    // A start that was accepted says nothing new, and may arrive when the client has already broken the block.
    acknowledge_player_digging: ({ location, block, status, successful }, { send }) =>
      successful && status === STARTED ? null : send('block_change', { location, type: block }),
  },
})
