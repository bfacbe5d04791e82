import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_19_3, v1_19_4 } = ProtocolVersion

const JUKEBOX_STARTS = 1010
const JUKEBOX_STOPS = 1011

const DOOR_SOUNDS: Record<number, string | undefined> = {
  1005: 'iron_door.open',
  1006: 'wooden_door.open',
  1007: 'wooden_trapdoor.open',
  1008: 'fence_gate.open',
  1011: 'iron_door.close',
  1012: 'wooden_door.close',
  1013: 'wooden_trapdoor.close',
  1014: 'fence_gate.close',
  1036: 'iron_trapdoor.close',
  1037: 'iron_trapdoor.open',
}

/** Doors play ordinary sounds, and one of their events now stops a jukebox, which starting it without a disc did. */
export const doorsAndJukeboxes = step(v1_19_3, v1_19_4, {
  clientbound: {
    world_event(packet, { send }) {
      if (packet.effectId === JUKEBOX_STARTS && !String(packet.data).startsWith('music_disc_'))
        return { ...packet, effectId: JUKEBOX_STOPS, data: 0 }
      const sound = DOOR_SOUNDS[packet.effectId]
      if (!sound) return packet
      // The middle of the block, in eighths.
      const [x, y, z] = [packet.location.x, packet.location.y, packet.location.z].map((axis) => axis * 8 + 4)
      const seed = BigInt(Math.floor(Math.random() * 2 ** 32))
      return send('sound_effect', {
        sound: `block.${sound}`,
        soundCategory: 'block',
        x,
        y,
        z,
        volume: 1,
        pitch: 0.95,
        seed,
      })
    },
  },
})
