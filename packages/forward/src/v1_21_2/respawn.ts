import { ProtocolVersion, step } from '@viahost/minecraft'
import { AT_REST } from '../shared/motion'

const { v1_21, v1_21_2 } = ProtocolVersion

/** Older clients took it for granted. */
const SEA_LEVEL = 63
const USUAL_HEALTH = 20
const STANDING = 0
const Keep = { attributes: 1, entityData: 2 }

/** From 1.21.2 a respawn that keeps the entity data also keeps a dead player dead. Older clients reset it anyway. */
export const respawn = step(v1_21, v1_21_2, {
  state: () => ({ maxHealth: USUAL_HEALTH }),
  clientbound: {
    login: (packet) => ({ ...packet, worldState: { ...packet.worldState, seaLevel: SEA_LEVEL } }),
    respawn({ worldState, copyMetadata }, { state, server: { playerId: entityId }, sendAfter }) {
      if (!(copyMetadata & Keep.attributes)) state.maxHealth = USUAL_HEALTH
      if (copyMetadata & Keep.entityData) {
        sendAfter('entity_metadata', {
          entityId,
          metadata: [
            { name: 'pose', type: 'pose', value: STANDING },
            { name: 'health', type: 'float', value: state.maxHealth },
          ],
        })
        sendAfter('entity_velocity', { entityId, velocity: AT_REST })
        sendAfter('player_rotation', { yaw: -180, pitch: 0 })
      }
      return { worldState: { ...worldState, seaLevel: SEA_LEVEL }, copyMetadata }
    },
  },
  watch: {
    clientbound: {
      entity_update_attributes({ entityId, properties }, { state, server }) {
        if (entityId !== server.playerId) return
        state.maxHealth = properties.find(({ key }) => key === 'max_health')?.value ?? state.maxHealth
      },
    },
  },
})
