import { randomInt } from 'node:crypto'
import { drop } from '@viahost/core'
import type { Vector } from '../codec/fields'
import { SpadesVersion } from '../versions'
import { step } from './step'

const { v0_75, v0_76 } = SpadesVersion

interface Pose {
  position: Vector
  orientation: Vector
}

/** The original 0.75 server always fills this many, and its client expects them. */
const CLASSIC_SLOTS = 32
const ORIGIN: Vector = { x: 0, y: 0, z: 0 }
const NOBODY: Pose = { position: ORIGIN, orientation: ORIGIN }

const isZero = ({ x, y, z }: Vector): boolean => x === 0 && y === 0 && z === 0

export const newClientOnOldServer = step(v0_75, v0_76, {
  clientbound: {
    world_update: ({ slots }) => ({
      players: slots
        .map((pose, playerId) => ({ playerId, ...pose }))
        .filter(({ position, orientation }) => !isZero(position) || !isZero(orientation)),
    }),
    // The checksum is not known until the whole map has passed. A fixed one would make a caching client reuse the
    // wrong map.
    map_start: ({ size }) => ({ size, crc32: randomInt(2 ** 32), name: '' }),
  },
  serverbound: { map_cached: drop('A 0.75 server sends its map unasked') },
})

export const oldClientOnNewServer = step(v0_76, v0_75, {
  // 0.76 names only the players that it needs to, while 0.75 has no way to leave one out.
  state: () => new Map<number, Pose>(),
  watch: {
    clientbound: {
      create_player: ({ playerId, position }, { state: poses }) =>
        poses.set(playerId, { position, orientation: poses.get(playerId)?.orientation ?? { x: 1, y: 0, z: 0 } }),
      player_left: ({ playerId }, { state: poses }) => poses.delete(playerId),
    },
  },
  clientbound: {
    world_update({ players }, { state: poses }) {
      for (const { playerId, position, orientation } of players) poses.set(playerId, { position, orientation })
      const length = Math.max(CLASSIC_SLOTS - 1, ...poses.keys()) + 1
      return { slots: Array.from({ length }, (_, playerId) => poses.get(playerId) ?? NOBODY) }
    },
    map_start({ size }, { state: poses, send, reply }) {
      poses.clear()
      // In this order, since a server in our own process sends the map from within the reply.
      send('map_start', { size })
      return reply('map_cached', { cached: false })
    },
  },
})
