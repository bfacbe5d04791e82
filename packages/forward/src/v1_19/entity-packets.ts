import { ProtocolVersion, step } from '@viahost/minecraft'
import { facingOf } from '../shared/facing'
import { AT_REST } from '../shared/motion'

const { v1_18_2, v1_19 } = ProtocolVersion

/** All entities but players and orbs now share one spawn packet. */
export const entityPackets = step(v1_18_2, v1_19, {
  clientbound: {
    spawn_entity: (spawn) => ({ ...spawn, headPitch: spawn.yaw }),
    spawn_entity_living: (mob, { send }) => send('spawn_entity', { ...mob, objectUUID: mob.entityUUID, objectData: 0 }),
    spawn_entity_painting({ entityId, entityUUID, title, location, direction }, { send }) {
      const angles = { yaw: 0, pitch: 0, headPitch: 0 }
      const placed = { ...location, ...angles, objectData: facingOf(direction), velocity: AT_REST }
      send('spawn_entity', { entityId, objectUUID: entityUUID, type: 'painting', ...placed })
      return send('entity_metadata', {
        entityId,
        metadata: [{ name: 'painting_variant', type: 'painting_variant', value: title }],
      })
    },
    entity_effect: (effect) => ({ ...effect, factorCodec: undefined }),
  },
  entityData: {
    breed: ({ value }) => [
      {
        name: 'variant',
        type: 'cat_variant',
        value: v1_19.data.registry('cat_variant')?.names[Number(value)] ?? 'tabby',
      },
    ],
  },
})
