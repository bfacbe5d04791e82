import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_18_2, v1_19 } = ProtocolVersion

/** The seed picks among a sound's recordings, which older clients did by chance. */
function seeded<Sound>(packet: Sound): Sound & { seed: bigint } {
  return { ...packet, seed: BigInt(Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)) }
}

export const soundSeeds = step(v1_18_2, v1_19, {
  clientbound: { sound_effect: seeded, named_sound_effect: seeded, entity_sound_effect: seeded },
})
