import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_2, v1_20_3 } = ProtocolVersion

const DESTROYS_BLOCKS = 1
const REMOVE_SCORE = 1

export const packets = step(v1_20_2, v1_20_3, {
  clientbound: {
    // The server now chooses what used to be the look of every explosion.
    explosion: (packet) => ({
      ...packet,
      block_interaction_type: DESTROYS_BLOCKS,
      small_explosion_particle: { type: 'explosion' },
      large_explosion_particle: { type: 'explosion_emitter' },
      sound: { soundName: 'minecraft:entity.generic.explode' },
    }),
    // Number formats and display names are optional.
    scoreboard_score: ({ action, itemName, scoreName, value = 0 }, { send }) =>
      action === REMOVE_SCORE
        ? send('reset_score', { entity_name: itemName, objective_name: scoreName || undefined })
        : { itemName, scoreName, value },
  },
  serverbound: {
    // Older jigsaws have no priorities.
    update_jigsaw_block: (packet) => packet,
    set_slot_state: drop('older servers have no crafter'),
  },
})
