import { randomUUID } from 'node:crypto'
import { drop } from '@viahost/core'
import { ProtocolVersion, step, type Clientbound, type FromServer, type Leg } from '@viahost/minecraft'
import { AT_REST } from '../shared/motion'
import { numberedItem } from '../shared/numbered-item'

const { v1_8, v1_9 } = ProtocolVersion

const POTION = 373
const SPLASH = 0x4000
const SHOW_PARTICLES = 0x02
const OFF_HAND = 1
const STARTS_EATING = 3
const Slot = { mainHand: 0, feet: 2, head: 5 }

function dataOf({ type, objectData }: Clientbound<'1.8', 'spawn_entity'>, server: Leg): string | number {
  if (type === 'falling_block') return server.values.entityBlockState.decode(objectData, server)
  // The shooter's id is now counted from 1.
  if (type === 'arrow') return objectData > 0 ? objectData + 1 : 0
  return objectData
}

/** A 1.8 client numbered its own armour from 0, and that of others from 1. */
function slotOf(entityId: number, slot: number, { server }: FromServer<'1.8', '1.9'>): number | null {
  if (entityId !== server.playerId && slot === 0) return Slot.mainHand
  const armor = slot + (entityId === server.playerId ? Slot.feet : Slot.feet - 1)
  return armor >= Slot.feet && armor <= Slot.head ? armor : null
}

export const entityPackets = step(v1_8, v1_9, {
  clientbound: {
    spawn_entity(spawn, { server, sendAfter }) {
      const { entityId, type, objectData, velocity = AT_REST } = spawn
      // A thrown potion is now an item in the entity's data.
      if (type === 'splash_potion') {
        const value = numberedItem(server, POTION, (objectData & 0x7fff) | SPLASH)
        sendAfter('entity_metadata', { entityId, metadata: [{ name: 'item_stack', type: 'item_stack', value }] })
      }
      return { ...spawn, objectUUID: randomUUID(), objectData: dataOf(spawn, server), velocity }
    },
    spawn_entity_living: (spawn) => ({ ...spawn, entityUUID: randomUUID() }),
    spawn_entity_painting: (spawn) => ({ ...spawn, entityUUID: randomUUID() }),
    named_entity_spawn(spawn, { server, sendAfter }) {
      const item = spawn.currentItem > 0 ? numberedItem(server, spawn.currentItem, 0) : undefined
      if (item) sendAfter('entity_equipment', { entityId: spawn.entityId, slot: Slot.mainHand, item })
      return spawn
    },
    entity_equipment(packet, context) {
      const slot = slotOf(packet.entityId, packet.slot, context)
      return slot === null ? null : { ...packet, slot }
    },
    // The number now swings the off hand, which the eater's own client would report as a left click.
    animation: (packet) => (packet.animation === STARTS_EATING ? null : packet),
    entity_effect: (effect) => ({ ...effect, flags: effect.flags ? SHOW_PARTICLES : 0 }),
    update_entity_nbt: drop('newer clients cannot be sent the NBT of an entity'),
  },
  serverbound: {
    // The client tries its off hand after the main one, and the server would act twice.
    use_entity: (packet) => (packet.hand === OFF_HAND ? null : packet),
    arm_animation: (packet) => (packet.hand === OFF_HAND ? null : packet),
    entity_action: ({ actionId, ...rest }) =>
      actionId === 'stop_riding_jump' || actionId === 'start_fall_flying' ? null : { ...rest, actionId },
  },
})
