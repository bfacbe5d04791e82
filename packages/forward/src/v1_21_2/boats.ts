import {
  ProtocolVersion,
  step,
  type Clientbound,
  type Entity,
  type EntityDatum,
  type FromServer,
} from '@viahost/minecraft'

const { v1_21, v1_21_2 } = ProtocolVersion

type Context = FromServer<'1.21', '1.21.2'>

interface Boat {
  spawn: Clientbound<'1.21.2', 'spawn_entity'>
  data: Map<string, EntityDatum>
  passengers: number[]
}

/** In the order of the old `type` field. */
const WOODS = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'cherry', 'dark_oak', 'mangrove', 'bamboo']

const boats = new WeakMap<Entity, Boat>()
const boatOf = (entity: Entity | undefined): Boat | undefined => entity && boats.get(entity)

function typeOf(oldType: string, wood = 'oak'): string {
  return `${wood}_${wood === 'bamboo' ? oldType.replace('boat', 'raft') : oldType}`
}

function changeWood({ value }: EntityDatum, entity: Entity, { send }: Context): EntityDatum[] {
  const boat = boatOf(entity)
  const type = typeOf(entity.type, WOODS[Number(value)])
  if (!boat || boat.spawn.type === type) return []
  boat.spawn.type = type
  send('entity_destroy', { entityIds: [entity.id] })
  send('spawn_entity', { ...boat.spawn })
  if (boat.passengers.length > 0) send('set_passengers', { entityId: entity.id, passengers: boat.passengers })
  send('entity_metadata', {
    entityId: entity.id,
    metadata: [...boat.data.values()].filter(({ name }) => name !== 'type'),
  })
  return []
}

/** 1.21.2 has an entity type for each wood. The old field comes after the spawn, so the boat is spawned again. */
export const boatWoods = step(v1_21, v1_21_2, {
  standIns: { entity_type: { boat: 'oak_boat', chest_boat: 'oak_chest_boat' } },
  watch: {
    clientbound: {
      spawn_entity(spawn, { server }) {
        const entity = server.entities.get(spawn.entityId)
        if (!entity || (spawn.type !== 'boat' && spawn.type !== 'chest_boat')) return
        spawn.type = typeOf(spawn.type)
        boats.set(entity, { spawn: { ...spawn }, data: new Map(), passengers: [] })
      },
      entity_metadata({ entityId, metadata }, { server }) {
        const boat = boatOf(server.entities.get(entityId))
        if (boat) for (const datum of metadata) boat.data.set(datum.name, datum)
      },
      set_passengers({ entityId, passengers }, { server }) {
        const boat = boatOf(server.entities.get(entityId))
        if (boat) boat.passengers = passengers
      },
      // Following relative moves too would make every entity's move cost a decode, for a wood that only commands change.
      entity_teleport({ entityId, x, y, z, yaw, pitch }, { server }) {
        Object.assign(boatOf(server.entities.get(entityId))?.spawn ?? {}, { x, y, z, yaw, pitch })
      },
    },
  },
  entityData: { 'boat.type': changeWood, 'chest_boat.type': changeWood },
})
