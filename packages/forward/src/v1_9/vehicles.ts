import { drop } from '@viahost/core'
import { ProtocolVersion, step, type Entity, type FromServer, type Leg } from '@viahost/minecraft'
import { perEntity } from '../shared/entity-state'
import { degrees } from '../shared/motion'

const { v1_8, v1_9 } = ProtocolVersion

type Context = FromServer<'1.8', '1.9'>
type Move = { entityId: number } & Partial<Record<'x' | 'y' | 'z' | 'dX' | 'dY' | 'dZ' | 'yaw' | 'pitch', number>>

const STEPS_PER_BLOCK = 4096
const QUARTER_TURN = 64
/** What a newer client moves by itself when it rides it. */
const STEERED = new Set(['boat', 'horse', 'pig'])

const seatOf = perEntity((): { vehicle?: Entity; rider?: Entity } => ({}))
const placeOf = perEntity(() => ({ x: 0, y: 0, z: 0, yaw: 0, pitch: 0 }))

export function isRiding({ entities, playerId }: Leg): boolean {
  const player = entities.get(playerId)
  const vehicle = player && seatOf(player).vehicle
  return vehicle !== undefined && entities.get(vehicle.id) === vehicle && seatOf(vehicle).rider === player
}

/** The rider's client ignores the usual moves of what it steers, and heeds only `vehicle_move`. */
function follow(move: Move, { server, sendAfter }: Context): void {
  const entity = server.entities.get(move.entityId)
  if (!entity || !STEERED.has(entity.type)) return
  // The old boat's bow pointed a quarter turn away from its yaw.
  if (entity.type === 'boat' && move.yaw !== undefined) move.yaw = ((move.yaw + QUARTER_TURN) << 24) >> 24
  const place = placeOf(entity)
  place.x = move.x ?? place.x + (move.dX ?? 0) / STEPS_PER_BLOCK
  place.y = move.y ?? place.y + (move.dY ?? 0) / STEPS_PER_BLOCK
  place.z = move.z ?? place.z + (move.dZ ?? 0) / STEPS_PER_BLOCK
  if (move.yaw !== undefined) Object.assign(place, { yaw: degrees(move.yaw), pitch: degrees(move.pitch ?? 0) })
  const { rider } = seatOf(entity)
  if (rider && rider === server.entities.get(server.playerId)) sendAfter('vehicle_move', { ...place })
}

function seat(rider: Entity, vehicle: Entity | undefined, { server, send }: Context): void {
  const old = seatOf(rider).vehicle
  if (old && old !== vehicle && seatOf(old).rider === rider) {
    seatOf(old).rider = undefined
    if (server.entities.get(old.id) === old) send('set_passengers', { entityId: old.id, passengers: [] })
  }
  seatOf(rider).vehicle = vehicle
  if (!vehicle) return
  seatOf(vehicle).rider = rider
  send('set_passengers', { entityId: vehicle.id, passengers: [rider.id] })
}

const SERVER_STEERS = drop("a 1.8 server moves vehicles itself, by the rider's keys")

/** 1.9 lists each vehicle's passengers, and lets the first of them move it. */
export const vehicles = step(v1_8, v1_9, {
  clientbound: {
    attach_entity(packet, context) {
      if (packet.leash) return packet
      const { entities } = context.server
      const rider = entities.get(packet.entityId)
      if (rider) seat(rider, packet.vehicleId === rider.id ? undefined : entities.get(packet.vehicleId), context)
      return null
    },
  },
  serverbound: { vehicle_move: SERVER_STEERS, steer_boat: SERVER_STEERS },
  watch: {
    clientbound: {
      spawn_entity: follow,
      spawn_entity_living: follow,
      entity_teleport: follow,
      rel_entity_move: follow,
      entity_move_look: follow,
      entity_look: follow,
    },
  },
})
