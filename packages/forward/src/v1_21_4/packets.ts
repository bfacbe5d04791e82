import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_21_2, v1_21_4 } = ProtocolVersion

const SALMON_SIZES = ['small', 'medium', 'large']

export const packets = step(v1_21_2, v1_21_4, {
  clientbound: {
    world_particles: (packet) => ({ ...packet, alwaysShow: false }),
    player_info: (packet) => ({ ...packet, action: { ...packet.action, update_hat: false } }),
  },
  serverbound: {
    // An older server works out for itself whether a vehicle is on the ground.
    vehicle_move: (packet) => packet,
    player_loaded: drop('older servers do not wait for the client to load'),
  },
  entityData: {
    'salmon.type': ({ name, value }) => [
      { name, type: 'int', value: SALMON_SIZES.includes(value as string) ? SALMON_SIZES.indexOf(value as string) : 1 },
    ],
  },
  standIns: { entity_type: { creaking_transient: 'creaking' } },
})
