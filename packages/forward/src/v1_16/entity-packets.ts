import { randomUUID } from 'node:crypto'
import { drop } from '@viahost/core'
import { ProtocolVersion, step } from '@viahost/minecraft'
import { byteField, hasBit, intField } from '../shared/entity-state'
import { AT_REST } from '../shared/motion'

const { v1_15_2, v1_16 } = ProtocolVersion

const LIGHTNING = 1
const LAST_SLOT = 5
const ANGRY = 0x02
const FLYING = 0x02

export const entityPackets = step(v1_15_2, v1_16, {
  state: () => ({ abilities: { flags: 0, flyingSpeed: 0.05, walkingSpeed: 0.1 } }),
  clientbound: {
    spawn_entity_weather(bolt, { send }) {
      if (bolt.type !== LIGHTNING) return null
      const rest = { objectUUID: randomUUID(), pitch: 0, yaw: 0, objectData: 0, velocity: AT_REST }
      return send('spawn_entity', { ...bolt, ...rest, type: 'lightning_bolt' })
    },
    entity_equipment: ({ entityId, slot, item }) =>
      slot >= 0 && slot <= LAST_SLOT ? { entityId, equipments: [{ slot, item }] } : null,
    // Older clients skipped attributes that they did not know; newer ones leave if the name is no identifier.
    entity_update_attributes: (packet, { client }) => ({
      ...packet,
      properties: packet.properties.filter(({ key }) => client.resolve('attribute', key)),
    }),
    abilities(packet, { state }) {
      state.abilities = { ...packet }
      return packet
    },
  },
  serverbound: {
    // The server knows from the player's actions whether they sneak.
    use_entity: (packet) => packet,
    // An older client repeated all that it had been told.
    abilities: ({ flags }, { state: { abilities } }) => ({
      ...abilities,
      flags: (abilities.flags & ~FLYING) | (flags & FLYING),
    }),
  },
  entityData: {
    // Clients ask only whether any anger is left.
    'wolf.flags': (datum) => [
      byteField(datum.name, Number(datum.value) & ~ANGRY),
      intField('remaining_anger_time', Number(hasBit(datum, ANGRY))),
    ],
    shooter: drop("the shooter is in an arrow's spawn packet too"),
  },
})
