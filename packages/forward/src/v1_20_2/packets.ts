import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { AT_REST } from '../shared/motion'

const { v1_20, v1_20_2 } = ProtocolVersion

export const packets = step(v1_20, v1_20_2, {
  clientbound: {
    // Players now spawn like any other entity.
    named_entity_spawn: (player, { send }) =>
      send('spawn_entity', {
        ...player,
        objectUUID: player.playerUUID,
        type: 'player',
        headPitch: player.yaw,
        objectData: 0,
        velocity: AT_REST,
      }),
    respawn: (packet) => ({ worldState: packet, copyMetadata: packet.copyMetadata }),
    // The client now takes the criteria from the requirements.
    advancements: (packet) => packet,
  },
  serverbound: {
    // The debug screen's latency graph.
    ping_request: ({ id }, { reply }) => reply('ping_response', { id }),
    chunk_batch_received: drop('older servers send no batches'),
  },
})
