import { drop } from '@viahost/core'
import { fullName, ProtocolVersion, step, type FromServer } from '@viahost/minecraft'

const { v1_13_2, v1_14 } = ProtocolVersion

/** An older server does not say how far it sends chunks, and the client discards those beyond this. */
const VIEW_DISTANCE = 64
const DIFFICULTIES = ['peaceful', 'easy', 'normal', 'hard'] as const
const CHANNELS_THAT_BECAME_PACKETS = ['minecraft:trader_list', 'minecraft:book_open']
const IN_SINGLE_PLAYER = drop('servers take it only from the owner of a single-player world')

function tellDifficulty(id: number, { sendAfter }: FromServer<'1.13.2', '1.14'>): void {
  sendAfter('difficulty', { difficulty: DIFFICULTIES[id % DIFFICULTIES.length], difficultyLocked: false })
}

/** 1.14 took the difficulty out of joining and respawning. */
export const joining = step(v1_13_2, v1_14, {
  clientbound: {
    login(packet, context) {
      tellDifficulty(packet.difficulty, context)
      return { ...packet, viewDistance: VIEW_DISTANCE }
    },
    respawn(packet, context) {
      tellDifficulty(packet.difficulty, context)
      return packet
    },
    difficulty: (packet) => ({ ...packet, difficultyLocked: false }),
    custom_payload: (packet) => (CHANNELS_THAT_BECAME_PACKETS.includes(fullName(packet.channel)) ? null : packet),
  },
  serverbound: { set_difficulty: IN_SINGLE_PLAYER, lock_difficulty: IN_SINGLE_PLAYER },
})
