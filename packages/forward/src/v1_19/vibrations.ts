import { ProtocolVersion, step, type Clientbound, type Vector } from '@viahost/minecraft'

const { v1_18_2, v1_19 } = ProtocolVersion

const middleOf = ({ x, y, z }: Vector): Vector => ({ x: x + 0.5, y: y + 0.5, z: z + 0.5 })

/** From 1.19 a vibration is a particle like any other, and starts where it is spawned. */
export const vibrations = step(v1_18_2, v1_19, {
  clientbound: {
    sculk_vibration_signal: (data, { send }) =>
      send('world_particles', {
        ...{ particleId: 'vibration', data, longDistance: true, ...middleOf(data.origin) },
        ...{ offsetX: 0, offsetY: 0, offsetZ: 0, velocityOffset: 0, amount: 1 },
      }),
    world_particles: (packet): Clientbound<'1.19', 'world_particles'> =>
      packet.data && 'origin' in packet.data ? { ...packet, ...middleOf(packet.data.origin) } : packet,
  },
})
