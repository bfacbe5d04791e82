import { CodecError } from '../codec/errors'
import type { Packets } from '../generated/packets'
import type { Leg } from '../leg'
import { ProtocolVersion } from '../versions'
import type { Tracker } from './tracking'

type Oldest = Packets['1.9']['clientbound']
type Old = Packets['1.20']['clientbound']
type New = Packets['26.1']['clientbound']

/** A client with more than this in view has long stopped drawing frames. */
export const MAX_ENTITIES = 262_144

export function spawn(leg: Leg, entityId: number, type: string): void {
  leg.entities.set(entityId, { id: entityId, type: leg.resolve('entity_type', type) ?? type })
  if (leg.entities.size > MAX_ENTITIES) throw new CodecError(`more than ${MAX_ENTITIES} entities exist`)
}

const MINECARTS = ['', 'chest_', 'furnace_', 'tnt_', 'spawner_', 'hopper_', 'command_block_'].map(
  (kind) => `${kind}minecart`,
)

/** Until 1.14 all minecarts spawned as one type, and their data told them apart. */
export function objectTypeOf({ type, objectData }: Pick<Old['spawn_entity'], 'type' | 'objectData'>): string {
  return type === 'minecart' ? (MINECARTS[Number(objectData)] ?? type) : type
}

export const ENTITY_TRACKERS: Record<string, Tracker> = {
  spawn_entity(packet: New['spawn_entity'], leg) {
    // Servers before 1.16 never take a bolt away, and it has no data of its own.
    if (packet.type === 'lightning_bolt') return
    spawn(leg, packet.entityId, leg.version.olderThan(ProtocolVersion.v1_14) ? objectTypeOf(packet) : packet.type)
  },
  spawn_entity_living: ({ entityId, type }: Oldest['spawn_entity_living'], leg) => spawn(leg, entityId, type),
  spawn_entity_painting: ({ entityId }: Oldest['spawn_entity_painting'], leg) => spawn(leg, entityId, 'painting'),
  named_entity_spawn: ({ entityId }: Old['named_entity_spawn'], leg) => spawn(leg, entityId, 'player'),
  spawn_entity_experience_orb: ({ entityId }: Old['spawn_entity_experience_orb'], leg) =>
    spawn(leg, entityId, 'experience_orb'),
  entity_destroy({ entityIds }: New['entity_destroy'], leg) {
    for (const entityId of entityIds) if (entityId !== leg.playerId) leg.entities.delete(entityId)
  },
}
