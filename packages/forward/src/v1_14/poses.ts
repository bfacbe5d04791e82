import { ProtocolVersion, step, type Entity, type EntityDatum } from '@viahost/minecraft'
import { hasBit, perEntity } from '../shared/entity-state'

const { v1_13_2, v1_14 } = ProtocolVersion

const Pose = { standing: 0, gliding: 1, sleeping: 2, swimming: 3, spinning: 4, crouching: 5 }
const Flag = { crouching: 0x02, swimming: 0x10, gliding: 0x80 }
const SPINNING = 0x04
const WAKE_UP = 2

const stanceOf = perEntity(() => ({ flags: 0, spinning: false, sleeping: false, pose: Pose.standing }))
type Stance = ReturnType<typeof stanceOf>

function poseOf({ flags, sleeping, spinning }: Stance): number {
  if (flags & Flag.gliding) return Pose.gliding
  if (sleeping) return Pose.sleeping
  if (flags & Flag.swimming) return Pose.swimming
  if (spinning) return Pose.spinning
  return flags & Flag.crouching ? Pose.crouching : Pose.standing
}

/** The pose, if the change makes it another. */
function changed(player: Entity, change: Partial<Stance>): EntityDatum[] {
  const stance = Object.assign(stanceOf(player), change)
  if (poseOf(stance) === stance.pose) return []
  stance.pose = poseOf(stance)
  return [{ name: 'pose', type: 'pose', value: stance.pose }]
}

function sleepIn(bed: { x: number; y: number; z: number } | undefined, player: Entity): EntityDatum[] {
  return [{ name: 'sleeping_pos', type: 'optional_block_pos', value: bed }, ...changed(player, { sleeping: !!bed })]
}

/** An older client worked out how a player stands from their flags and their bed. Now the server says it. */
export const poses = step(v1_13_2, v1_14, {
  clientbound: {
    bed({ entityId, location }, { server, send }) {
      const player = server.entities.get(entityId)
      if (player?.type !== 'player') return null
      return send('entity_metadata', { entityId, metadata: sleepIn(location, player) })
    },
    animation(packet, { server, sendAfter }) {
      const { entityId, animation } = packet
      const player = animation === WAKE_UP ? server.entities.get(entityId) : undefined
      if (player?.type === 'player') sendAfter('entity_metadata', { entityId, metadata: sleepIn(undefined, player) })
      return packet
    },
  },
  entityData: {
    'player.shared_flags': (datum, player) => [datum, ...changed(player, { flags: Number(datum.value) })],
    'player.living_entity_flags': (datum, player) => [datum, ...changed(player, { spinning: hasBit(datum, SPINNING) })],
  },
})
