import { ProtocolVersion, step } from '@viahost/minecraft'
import { byteField, intField } from '../shared/entity-state'
import { facingOf } from '../shared/facing'

const { v1_12_2, v1_13 } = ProtocolVersion

const SWIMMING = 0x10
const Effect = { showParticles: 0x02, showIcon: 0x04 }
const [PURPLE, UNDYED] = [10, 16]

export const entityFields = step(v1_12_2, v1_13, {
  clientbound: {
    // Frames can now lie flat, so they count all six directions.
    spawn_entity: (spawn) =>
      spawn.type === 'item_frame' ? { ...spawn, objectData: facingOf(Number(spawn.objectData)) } : spawn,
    // Older clients ignored a number that no type has.
    spawn_entity_living: (spawn) => (spawn.type ? spawn : null),
    // They showed the first painting for a title that they did not know.
    spawn_entity_painting: (spawn) => ({
      ...spawn,
      title: v1_13.data.registry('painting_variant')?.has(spawn.title) ? spawn.title : 'kebab',
    }),
    // The icon used to go with the particles.
    entity_effect: (effect) => ({
      ...effect,
      flags: effect.flags & Effect.showParticles ? effect.flags | Effect.showIcon : effect.flags & ~Effect.showIcon,
    }),
  },
  entityData: {
    shared_flags: ({ name, value }) => [byteField(name, Number(value) & ~SWIMMING)],
    // Clients still draw section signs in a literal.
    custom_name: ({ name, value }) => [{ name, type: 'optional_component', value: (value as string) || undefined }],
    // It was the dye's damage value, which counts from black.
    collar_color: ({ name, value }) => [intField(name, 15 - (Number(value) & 15))],
    'shulker.color': ({ name, value }) => [byteField(name, value === PURPLE ? UNDYED : Number(value))],
  },
})
