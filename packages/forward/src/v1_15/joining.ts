import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_14_4, v1_15 } = ProtocolVersion

/** The seed only blurs the borders of biomes. */
export const joining = step(v1_14_4, v1_15, {
  clientbound: {
    login: (packet) => ({ ...packet, hashedSeed: 0n, enableRespawnScreen: true }),
    respawn: (packet) => ({ ...packet, hashedSeed: 0n }),
  },
})
