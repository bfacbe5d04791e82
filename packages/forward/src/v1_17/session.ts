import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_16_4, v1_17 } = ProtocolVersion

const Border = { size: 0, lerp: 1, center: 2, initialize: 3, warningTime: 4, warningBlocks: 5 }
const Combat = { enter: 0, end: 1 }

/** 1.17 gave each action of the border and each event of a fight a packet of its own. */
export const session = step(v1_16_4, v1_17, {
  clientbound: {
    world_border(packet, { send }) {
      const { x = 0, z = 0, old_radius: oldDiameter = 0, new_radius: newDiameter = 0, speed = 0n } = packet
      const { warning_time: warningTime = 0, warning_blocks: warningBlocks = 0, portalBoundary = 0 } = packet
      const movement = { oldDiameter, newDiameter, speed }
      switch (packet.action) {
        case Border.size:
          return send('world_border_size', { diameter: packet.radius ?? 0 })
        case Border.lerp:
          return send('world_border_lerp_size', movement)
        case Border.center:
          return send('world_border_center', { x, z })
        case Border.initialize:
          return send('initialize_world_border', {
            x,
            z,
            ...movement,
            portalTeleportBoundary: portalBoundary,
            warningBlocks,
            warningTime,
          })
        case Border.warningTime:
          return send('world_border_warning_delay', { warningTime })
        case Border.warningBlocks:
          return send('world_border_warning_reach', { warningBlocks })
        default:
          throw new Error(`the border has no action ${packet.action}`)
      }
    },
    combat_event({ event, duration = 0, playerId = 0, entityId = -1, message }, { send }) {
      if (event === Combat.enter) return send('enter_combat_event', {})
      if (event === Combat.end) return send('end_combat_event', { duration, entityId })
      if (message === undefined) throw new Error(`a fight has no event ${event}`)
      return send('death_combat_event', { playerId, entityId, message })
    },
    spawn_position: (packet) => ({ ...packet, angle: 0 }),
    resource_pack_send: (packet) => ({ ...packet, forced: false, promptMessage: undefined }),
  },
  serverbound: { settings: (packet) => packet, pong: drop('older servers send no pings') },
})
