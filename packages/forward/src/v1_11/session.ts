import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_10, v1_11 } = ProtocolVersion

/** 1.11 spells `en_US` in lower case, and plugins pick their language by it. */
export const session = step(v1_10, v1_11, {
  serverbound: {
    settings: (packet) => ({
      ...packet,
      locale: packet.locale.replace(/_[a-z]{2}$/, (country) => country.toUpperCase()),
    }),
  },
  standIns: { sound_event: { 'entity.experience_orb.touch': 'entity.experience_orb.pickup' } },
})
