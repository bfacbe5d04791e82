import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_14_4, v1_15 } = ProtocolVersion

const PEACEFUL_MOBS = ['enderman', 'panda', 'polar_bear', 'wolf', 'zombified_piglin']

/** Parrots stopped imitating mobs that leave players alone. */
export const sounds = step(v1_14_4, v1_15, {
  standIns: {
    sound_event: Object.fromEntries(
      PEACEFUL_MOBS.map((mob) => [`entity.parrot.imitate.${mob}`, `entity.${mob}.ambient`]),
    ),
  },
})
