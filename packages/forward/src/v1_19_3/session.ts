import { fullName, ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

const Kept = { attributes: 1, entityData: 2 }

export const session = step(v1_19_1, v1_19_3, {
  clientbound: {
    // Older clients always kept the entity data.
    respawn: (packet) => ({ ...packet, copyMetadata: Kept.entityData | (packet.copyMetadata ? Kept.attributes : 0) }),
    server_data: (packet) => packet,
    named_sound_effect: (packet, { client, send }) =>
      send('sound_effect', {
        ...packet,
        sound: client.resolve('sound_event', packet.soundName) ?? {
          soundName: fullName(packet.soundName),
          fixedRange: undefined,
        },
      }),
  },
  // The key left the login.
  serverbound: {
    'login.login_start': (packet) => ({ ...packet, signature: undefined }),
    'login.encryption_begin': (packet) => ({ ...packet, hasVerifyToken: true, proof: undefined }),
  },
  watch: {
    clientbound: { login: (_, { sendAfter }) => sendAfter('feature_flags', { features: ['minecraft:vanilla'] }) },
  },
})
