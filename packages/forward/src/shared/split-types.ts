/** For mobs whose kinds, once a field of their data, became types of their own. */
import { step, type Clientbound, type Entity, type EntityDatum, type FromServer } from '@viahost/minecraft'
import type { MinecraftStep, ProtocolVersion } from '@viahost/minecraft'

// These packets are alike in both steps that split types.
type Packet<Key extends 'spawn_entity_living' | 'entity_equipment'> = Clientbound<'1.11', Key>
type Context = FromServer<'1.10', '1.11'>

interface Mob {
  spawn: Packet<'spawn_entity_living'>
  /** The type that its data asks for, which the spawn may not have yet. */
  type: string
  /** Whether it may have left the position in `spawn`. */
  settled: boolean
  data: Map<string, EntityDatum>
  equipment: Packet<'entity_equipment'>[]
  passengers: number[]
}

const TYPE_FIELD = 'entity_type'
const EQUIPMENT_SLOTS = 6

/** What an entity data handler returns to choose the type. */
export const becomes = (type: string): EntityDatum => ({ name: TYPE_FIELD, type: 'string', value: type })

/** Returns the real fields. */
function remember(mob: Mob, metadata: EntityDatum[]): EntityDatum[] {
  for (const datum of metadata) {
    if (datum.name === TYPE_FIELD) mob.type = datum.value as string
    else mob.data.set(datum.name, datum)
  }
  return metadata.filter(({ name }) => name !== TYPE_FIELD)
}

function spawnAgainIfChanged(mob: Mob, { send }: Context): void {
  if (mob.type === mob.spawn.type) return
  const { entityId } = mob.spawn
  mob.spawn.type = mob.type
  send('entity_destroy', { entityIds: [entityId] })
  send('spawn_entity_living', { ...mob.spawn, metadata: [...mob.data.values()] })
  mob.equipment.forEach((packet) => send('entity_equipment', { ...packet }))
  if (mob.passengers.length > 0) send('set_passengers', { entityId, passengers: mob.passengers })
}

/**
 * A mob that changes its kind is spawned again: at once if that is its first news, or else at its next teleport, which
 * servers send at each jump and about once a minute. Following its moves instead would make all moves cost a decode.
 */
export function splitTypes(server: ProtocolVersion, client: ProtocolVersion, types: string[]): MinecraftStep {
  const mobs = new WeakMap<Entity, Mob>()
  const mobOf = (entityId: number, context: Context): Mob | undefined => {
    const entity = context.server.entities.get(entityId)
    return entity && mobs.get(entity)
  }
  return step(server as ProtocolVersion<'1.10'>, client as ProtocolVersion<'1.11'>, {
    clientbound: {
      spawn_entity_living(spawn, context) {
        const entity = context.server.entities.get(spawn.entityId)
        // Older clients ignored a number that no type has.
        if (!spawn.type) return null
        if (!entity || !types.includes(spawn.type)) return spawn
        const mob: Mob = { spawn, type: spawn.type, settled: false, data: new Map(), equipment: [], passengers: [] }
        const metadata = remember(mob, spawn.metadata)
        spawn.type = mob.type
        mobs.set(entity, mob)
        return { ...spawn, metadata }
      },
      entity_metadata(packet, context) {
        const mob = mobOf(packet.entityId, context)
        if (!mob) return packet
        const metadata = remember(mob, packet.metadata)
        if (!mob.settled) spawnAgainIfChanged(mob, context)
        mob.settled = true
        return { ...packet, metadata }
      },
    },
    watch: {
      clientbound: {
        entity_teleport({ entityId, x, y, z, yaw, pitch }, context) {
          const mob = mobOf(entityId, context)
          if (!mob) return
          Object.assign(mob.spawn, { x, y, z, yaw, pitch, headPitch: yaw })
          spawnAgainIfChanged(mob, context)
        },
        entity_equipment(packet, context) {
          const mob = mobOf(packet.entityId, context)
          if (mob && packet.slot >= 0 && packet.slot < EQUIPMENT_SLOTS) mob.equipment[packet.slot] = { ...packet }
        },
        set_passengers({ entityId, passengers }, context) {
          const mob = mobOf(entityId, context)
          if (mob) mob.passengers = [...passengers]
        },
      },
    },
  })
}
