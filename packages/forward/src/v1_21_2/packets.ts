import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { degrees } from '../shared/motion'

const { v1_21, v1_21_2 } = ProtocolVersion

const Window = { cursor: -1, inventory: -2 }
const KEEPS_BLOCKS = 0

export const packets = step(v1_21, v1_21_2, {
  clientbound: {
    'login.success': (packet) => packet,
    // The two window ids that were not windows became packets.
    set_slot(packet, { send }) {
      if (packet.windowId === Window.cursor) return send('set_cursor_item', { contents: packet.item })
      if (packet.windowId === Window.inventory)
        return send('set_player_inventory', { slotId: packet.slot, contents: packet.item })
      return packet
    },
    // An item's default cooldown group is its own name.
    set_cooldown: ({ itemID, cooldownTicks }, { client }) => ({
      cooldownGroup: client.registry('item').spell(itemID),
      cooldownTicks,
    }),
    // The server picks the particle. The blocks go, as they always did, with its block updates.
    explosion(packet) {
      const { playerMotionX: x, playerMotionY: y, playerMotionZ: z } = packet
      const large = packet.radius >= 2 && packet.block_interaction_type !== KEEPS_BLOCKS
      return {
        ...packet,
        playerKnockback: x || y || z ? { x, y, z } : undefined,
        explosionParticle: large ? packet.large_explosion_particle : packet.small_explosion_particle,
      }
    },
    player_info: (packet) => ({ ...packet, action: { ...packet.action, update_list_order: false } }),
    // A negative time meant that the daylight cycle is off.
    update_time: ({ age, time }) => ({ age, time: time < 0n ? -time : time, tickDayTime: time >= 0n }),
    // The packet of this name now moves an entity as a command does; the routine correction is a new one.
    entity_teleport: (packet, { send }) =>
      send('sync_entity_position', {
        ...packet,
        dx: 0,
        dy: 0,
        dz: 0,
        yaw: degrees(packet.yaw),
        pitch: degrees(packet.pitch),
      }),
  },
  serverbound: {
    // Older servers take no interest in the particle setting, or in a hit on the world border.
    settings: (packet) => packet,
    'configuration.settings': (packet) => packet,
    block_place: (packet) => packet,
    select_bundle_item: drop('an older bundle always gives out its first item'),
  },
  standIns: {
    sound_event: {
      'item.goat_horn.play': 'item.goat_horn.sound.0',
      'entity.goat.screaming.horn_break': 'entity.goat.horn_break',
    },
  },
})
