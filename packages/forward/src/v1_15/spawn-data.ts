import { drop } from '@viahost/core'
import { ProtocolVersion, step, type EntityDatum, type FromServer } from '@viahost/minecraft'

const { v1_14_4, v1_15 } = ProtocolVersion

function thenData<Spawn extends { entityId: number; metadata: EntityDatum[] }>(
  spawn: Spawn,
  { sendAfter }: FromServer<'1.14.4', '1.15'>,
): Spawn {
  if (spawn.metadata.length > 0) sendAfter('entity_metadata', { entityId: spawn.entityId, metadata: spawn.metadata })
  return spawn
}

/** Mobs and players now get their data in a packet of its own. */
export const spawnData = step(v1_14_4, v1_15, {
  clientbound: { spawn_entity_living: thenData, named_entity_spawn: thenData },
  entityData: { tail_health: drop("a wolf's tail now follows its real health") },
})
