import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_5, v1_21 } = ProtocolVersion

const JUKEBOX_STARTS = 1010
/** The client adds and removes this modifier itself. Under another id the server's copy would double it. */
const SPRINTING = '662a6b8d-da3e-4c1c-8813-96ea6097278d'

export const packets = step(v1_20_5, v1_21, {
  clientbound: {
    // Modifiers go by identifier.
    entity_update_attributes: ({ entityId, properties }) => ({
      entityId,
      properties: properties.map((attribute) => ({
        ...attribute,
        modifiers: attribute.modifiers.map((modifier) => ({
          ...modifier,
          id: `minecraft:${modifier.uuid === SPRINTING ? 'sprinting' : modifier.uuid}`,
        })),
      })),
    }),
    // The direction now comes from the projectile's velocity.
    set_projectile_power: ({ id, power }) => ({ id, accelerationPower: Math.hypot(power.x, power.y, power.z) }),
    // The size is given in columns of chest slots.
    open_horse_window: (packet) => ({ ...packet, nbSlots: Math.max(0, Math.floor((packet.nbSlots - 1) / 3)) }),
    // A jukebox plays a song, not a disc.
    world_event(packet, { client }) {
      if (packet.effectId !== JUKEBOX_STARTS) return packet
      const song = client.resolve('jukebox_song', String(packet.data).replace('music_disc_', ''))
      return song === null ? null : { ...packet, data: song }
    },
  },
})
