import { randomUUID } from 'node:crypto'
import { ProtocolVersion, step, type Entity, type FromServer } from '@viahost/minecraft'

const { v1_16_4, v1_17 } = ProtocolVersion

/** Entities that are gone are forgotten once there are this many more of them than of those that exist. */
export const MAX_SURPLUS_UUIDS = 256

type Context = FromServer<'1.16.4', '1.17', Map<string, Entity>>

/** The UUID itself, unless another entity has it. */
function claim(uuid: string, entityId: number, { state: holders, server: { entities } }: Context): string {
  const exists = (entity: Entity): boolean => entities.get(entity.id) === entity
  const [entity, holder] = [entities.get(entityId), holders.get(uuid)]
  if (holder && holder !== entity && exists(holder)) return randomUUID()
  if (entity) holders.set(uuid, entity)
  if (holders.size > 2 * entities.size + MAX_SURPLUS_UUIDS)
    for (const [each, owner] of holders) if (!exists(owner)) holders.delete(each)
  return uuid
}

/** From 1.17 a client leaves out an entity whose UUID is taken. Plugins often give all their holograms the same. */
export const uniqueEntities = step(v1_16_4, v1_17, {
  state: () => new Map<string, Entity>(),
  watch: {
    clientbound: {
      spawn_entity: (spawn, context) => void (spawn.objectUUID = claim(spawn.objectUUID, spawn.entityId, context)),
      spawn_entity_living: (mob, context) => void (mob.entityUUID = claim(mob.entityUUID, mob.entityId, context)),
      spawn_entity_painting: (art, context) => void (art.entityUUID = claim(art.entityUUID, art.entityId, context)),
      // A player's UUID finds their skin, so it stays.
      named_entity_spawn: ({ playerUUID, entityId }, context) => void claim(playerUUID, entityId, context),
    },
  },
})
