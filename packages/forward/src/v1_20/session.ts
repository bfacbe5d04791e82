import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_4, v1_20 } = ProtocolVersion

export const session = step(v1_19_4, v1_20, {
  clientbound: {
    login: (packet) => ({ ...packet, portalCooldown: 0 }),
    respawn: (packet) => ({ ...packet, portalCooldown: 0 }),
    // These no longer name the opponent.
    end_combat_event: (packet) => packet,
    death_combat_event: (packet) => packet,
  },
  standIns: {
    particle_type: {
      dripping_cherry_leaves: 'cherry_leaves',
      falling_cherry_leaves: 'cherry_leaves',
      landing_cherry_leaves: 'cherry_leaves',
    },
  },
})
