import { CodecError } from '../codec/errors'
import type { Packets } from '../generated/packets'
import type { Leg } from '../leg'
import type { Tracker } from './tracking'

type Old = Packets['1.20']['clientbound']
type New = Packets['26.1']['clientbound']

/** A client with more than this in view has long stopped drawing frames. */
export const MAX_ENTITIES = 262_144

export function spawn(leg: Leg, entityId: number, type: string): void {
  leg.entities.set(entityId, { id: entityId, type: leg.resolve('entity_type', type) ?? type })
  if (leg.entities.size > MAX_ENTITIES) throw new CodecError(`more than ${MAX_ENTITIES} entities exist`)
}

export const ENTITY_TRACKERS: Record<string, Tracker> = {
  spawn_entity: ({ entityId, type }: New['spawn_entity'], leg) => spawn(leg, entityId, type),
  named_entity_spawn: ({ entityId }: Old['named_entity_spawn'], leg) => spawn(leg, entityId, 'player'),
  spawn_entity_experience_orb: ({ entityId }: Old['spawn_entity_experience_orb'], leg) =>
    spawn(leg, entityId, 'experience_orb'),
  entity_destroy({ entityIds }: New['entity_destroy'], leg) {
    for (const entityId of entityIds) if (entityId !== leg.playerId) leg.entities.delete(entityId)
  },
}
