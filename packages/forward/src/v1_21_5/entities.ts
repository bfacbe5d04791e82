import { randomUUID } from 'node:crypto'
import { drop } from '@viahost/core'
import { ProtocolVersion, step, type Entity, type EntityDatum, type FromServer } from '@viahost/minecraft'
import { EquipmentSlot, HORSES, plainItem } from '../shared/equipment'
import { AT_REST } from '../shared/motion'

const { v1_21_4, v1_21_5 } = ProtocolVersion

type Context = FromServer<'1.21.4', '1.21.5'>

const SADDLED = 0x04
const BLENDS_IN = 0x08
const UNUSED = drop('no client ever used it')
/** The entity events at which an older client played these itself. */
const SHIELD_SOUNDS: Record<number, string | undefined> = { 29: 'item.shield.block', 30: 'item.shield.break' }

const displayBlocks = new WeakMap<Entity, { block: string; shown: boolean }>()

function setSaddle(saddled: boolean, { id }: Entity, { send }: Context): void {
  send('entity_equipment', {
    entityId: id,
    equipments: [{ slot: EquipmentSlot.saddle, item: saddled ? plainItem('saddle') : undefined }],
  })
}

/** A minecart's block and whether it is shown became one optional field. */
function displayBlock(entity: Entity, change: { block: string } | { shown: boolean }): EntityDatum[] {
  const display = { block: 'air', shown: false, ...displayBlocks.get(entity), ...change }
  displayBlocks.set(entity, display)
  return [{ name: 'custom_display_block', type: 'optional_block_state', value: display.shown ? display.block : 'air' }]
}

export const entities = step(v1_21_4, v1_21_5, {
  clientbound: {
    // Orbs now spawn like any other entity, with their worth as entity data.
    spawn_entity_experience_orb(orb, { send }) {
      send('spawn_entity', {
        ...orb,
        objectUUID: randomUUID(),
        type: 'experience_orb',
        pitch: 0,
        yaw: 0,
        headPitch: 0,
        objectData: 0,
        velocity: AT_REST,
      })
      return send('entity_metadata', {
        entityId: orb.entityId,
        metadata: [{ name: 'value', type: 'int', value: orb.count }],
      })
    },
    entity_status(packet, { send }) {
      const sound = SHIELD_SOUNDS[packet.entityStatus]
      if (!sound) return packet
      const pitch = 0.8 + Math.random() * 0.4
      return send('entity_sound_effect', {
        sound,
        soundCategory: 'player',
        entityId: packet.entityId,
        volume: 1,
        pitch,
        seed: 0n,
      })
    },
    // Nausea no longer fades in by itself.
    entity_effect: (effect) => (effect.effectId === 'nausea' ? { ...effect, flags: effect.flags | BLENDS_IN } : effect),
  },
  entityData: {
    // Saddles are equipment.
    saddle({ value }, entity, context) {
      setSaddle(value === true, entity, context)
      return []
    },
    flags(datum, entity, context) {
      if (HORSES.includes(entity.type)) setSaddle((Number(datum.value) & SADDLED) !== 0, entity, context)
      return [datum]
    },
    display_block: ({ value }, entity) => displayBlock(entity, { block: value as string }),
    custom_display: ({ value }, entity) => displayBlock(entity, { shown: value === true }),
    'mooshroom.type': ({ name, value }) => [{ name, type: 'int', value: value === 'brown' ? 1 : 0 }],
    // A variant can no longer be sent whole.
    'wolf.variant': (datum) => (typeof datum.value === 'string' ? [datum] : []),
    'dolphin.treasure_pos': UNUSED,
    'turtle.home_pos': UNUSED,
    'turtle.travel_pos': UNUSED,
    'turtle.going_home': UNUSED,
    'turtle.travelling': UNUSED,
  },
  standIns: { sound_event: { 'entity.wolf.howl': 'entity.wolf.ambient' } },
})
