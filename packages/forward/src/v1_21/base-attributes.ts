import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_20_5, v1_21 } = ProtocolVersion

const KEEPS_ATTRIBUTES = 1

/** A new player's values, for the attributes that a server tells its client. */
const USUAL = new Map(
  Object.entries({
    armor: 0,
    armor_toughness: 0,
    attack_speed: 4,
    block_break_speed: 1,
    block_interaction_range: 4.5,
    entity_interaction_range: 3,
    fall_damage_multiplier: 1,
    gravity: 0.08,
    jump_strength: Math.fround(0.42),
    luck: 0,
    max_absorption: 0,
    max_health: 20,
    movement_speed: Math.fround(0.1),
    safe_fall_distance: 3,
    scale: 1,
    step_height: 0.6,
  }),
)

/** From 1.21 a player's base values outlive every respawn. An older server counts on the client to forget them. */
export const baseAttributes = step(v1_20_5, v1_21, {
  state: () => new Set<string>(),
  watch: {
    clientbound: {
      entity_update_attributes({ entityId, properties }, { state: changed, server }) {
        if (entityId !== server.playerId) return
        for (const { key, value } of properties) if (value !== (USUAL.get(key) ?? value)) changed.add(key)
      },
      respawn({ copyMetadata }, { state: changed, server, sendAfter }) {
        if (copyMetadata & KEEPS_ATTRIBUTES || changed.size === 0) return
        const properties = [...USUAL].flatMap(([key, value]) => (changed.has(key) ? { key, value, modifiers: [] } : []))
        changed.clear()
        sendAfter('entity_update_attributes', { entityId: server.playerId, properties })
      },
    },
  },
})
