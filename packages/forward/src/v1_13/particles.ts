import { packColor, ProtocolVersion, step, type Clientbound } from '@viahost/minecraft'

const { v1_12_2, v1_13 } = ProtocolVersion

type Particles = Clientbound<'1.12.2', 'world_particles'>

/** Dust took its colour from its velocity, which the packet gives outright when its amount is 0. No red meant all. */
function coloredDust(packet: Particles): Particles {
  const { amount, velocityOffset: speed, offsetX, offsetY, offsetZ } = packet
  const [red, green, blue] = [offsetX, offsetY, offsetZ].map(
    (offset) => (amount === 0 ? offset : Math.random()) * speed,
  )
  const data = { color: packColor(red || 1, green, blue), scale: 1 }
  return { ...packet, velocityOffset: 0, data }
}

export const particles = step(v1_12_2, v1_13, {
  clientbound: {
    world_particles(packet) {
      // These two lie flat or are invisible, so any stand-in would draw the eye.
      if (packet.particleId === 'footstep' || packet.particleId === 'item_take') return null
      return packet.particleId === 'dust' ? coloredDust(packet) : packet
    },
  },
  // Clouds of effects name particles too.
  standIns: {
    particle_type: {
      block_dust: 'block',
      depth_suspend: 'mycelium',
      snow_shovel: 'poof',
      footstep: 'mycelium',
      item_take: 'mycelium',
    },
  },
})
