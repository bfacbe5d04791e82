import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { makingRoomAt } from '../shared/entity-state'
import { Facing, facingOf } from '../shared/facing'

const { v1_16_4, v1_17 } = ProtocolVersion

const QUARTER_TURN = 64
const LONG_JUMPING = 6

function facingAt({ yaw, pitch }: { yaw: number; pitch: number }): number {
  if (Math.abs(pitch) > QUARTER_TURN / 2) return pitch < 0 ? Facing.up : Facing.down
  return facingOf(Math.round(yaw / QUARTER_TURN))
}

export const entityPackets = step(v1_16_4, v1_17, {
  clientbound: {
    // An older client drew a frame by its angles, whatever its data said; a newer one goes by the data alone.
    spawn_entity: (spawn) => (spawn.type === 'item_frame' ? { ...spawn, objectData: facingAt(spawn) } : spawn),
    // 1.17 alone takes one entity to a packet.
    entity_destroy(packet, { client, send }) {
      if (client.version !== v1_17) return packet
      for (const entityId of packet.entityIds) send('entity_destroy', { entityIds: [entityId] })
      return null
    },
    position: (teleport) => ({ ...teleport, dismountVehicle: false }),
    entity: drop('it says only that an entity has not moved'),
  },
  entityData: {
    pose: makingRoomAt(LONG_JUMPING),
    attach_pos: drop('a shulker now stays where it was last moved to'),
  },
})
