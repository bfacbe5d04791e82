import { ProtocolVersion, step } from '@viahost/minecraft'
import { isIdentifier } from '../shared/identifiers'

const { v1_12_2, v1_13 } = ProtocolVersion

export const soundNames = step(v1_12_2, v1_13, {
  clientbound: {
    // No resource pack can provide a sound whose name is no identifier.
    named_sound_effect(packet) {
      const soundName = packet.soundName.toLowerCase()
      return isIdentifier(soundName) ? { ...packet, soundName } : null
    },
  },
})
