import { within } from '../releases'
import { choice, flags, id, list, struct, value, type TypeLike } from '../schema/build'
import { rename, renamePacket, retype, retypeEach, type Correction } from '../schema/correct'
import type { Schema } from '../schema/model'
import { entityFieldsOf } from './entity-fields'

export { renames, tableRules } from './entity-registries'

const blockState = (wire: TypeLike, is: (range: string) => boolean): TypeLike =>
  value(is('..1.12.2') ? 'entityBlockState' : 'blockState', 'blockState', wire)
const velocity = value('shortVelocity', 'vector', 'vec3i16')

const SPAWNS = 'spawn_entity spawn_entity_living spawn_entity_experience_orb spawn_entity_weather named_entity_spawn'

/** 1.8 counts in 32nds of a block. */
const fixedPoint: Correction[] = [
  ...[...SPAWNS.split(' '), 'entity_teleport'].flatMap((packet) =>
    ['x', 'y', 'z'].map((axis) => retype('1.8', `clientbound.${packet}.${axis}`, value('fixedPoint', 'number', 'i32'))),
  ),
  ...['rel_entity_move', 'entity_move_look'].flatMap((packet) =>
    ['dX', 'dY', 'dZ'].map((axis) =>
      retype('1.8', `clientbound.${packet}.${axis}`, value('coarseMove', 'number', 'i8')),
    ),
  ),
]

const spawns: Correction[] = [
  retype('1.8..1.19.4', 'clientbound.spawn_entity.type', (_, is) =>
    is('1.14..') ? id('entity_type') : id('object_type', 'u8'),
  ),
  // 1.8 sends a velocity only behind data that is positive.
  retype('1.8', 'clientbound.spawn_entity', (old) => {
    if (old.kind !== 'struct') return old
    const moving = value('isPositive', 'number', 'void', 'objectData')
    const tail = struct({ objectData: 'i32', moving, velocity: choice('moving', { 1: velocity }) })
    return { ...old, fields: [...old.fields.slice(0, -2), { type: tail }] }
  }),
  retype('1.9..1.19.4', 'clientbound.spawn_entity.objectData', (_, is) => {
    const data = is('1.19..') ? 'varint' : 'i32'
    return choice('type', { falling_block: blockState(data, is) }, data)
  }),
  retype('1.9..1.19.4', 'clientbound.spawn_entity.velocity', velocity),
  retype('1.8..1.18.2', 'clientbound.spawn_entity_living.velocity', velocity),
  retype('1.8..1.19.4', 'clientbound.entity_velocity.velocity', velocity),
  retype('1.8..1.18.2', 'clientbound.spawn_entity_living.type', (_, is) =>
    id('entity_type', is('1.11..') ? 'varint' : 'u8'),
  ),
  retype('1.8..1.14.4', 'clientbound.spawn_entity_living.metadata', value('mobData', 'entityData', 'WireData', 'type')),
  retype('1.8..1.14.4', 'clientbound.named_entity_spawn.metadata', value('playerData', 'entityData', 'WireData')),
  retype('1.8..1.18.2', 'clientbound.spawn_entity_painting.title', (_, is) =>
    is('1.13..') ? id('painting_variant') : value('paintingTitle', 'string', 'string'),
  ),
  renamePacket('1.17', 'clientbound.destroy_entity', 'entity_destroy'),
  retype('1.17', 'clientbound.entity_destroy', struct({ entityIds: list('varint', { fixed: 1 }) })),
]

const serializers: Correction[] = [
  retype('1.9..1.19.4', 'EntityDataValue.value.optional_block_state', (_, is) => blockState('varint', is)),
  retype('1.19.4', 'EntityDataValue.value.block_state', (_, is) => blockState('varint', is)),
  ...['cat_variant', 'frog_variant', 'painting_variant'].map((name) =>
    retype('1.19..1.19.4', `EntityDataValue.value.${name}`, id(name)),
  ),
]

export const corrections: Correction[] = [
  ...spawns,
  ...fixedPoint,
  ...serializers,
  retype('1.8..1.19.4', 'clientbound.position.flags', flags('u8', 'x y z yaw pitch')),
  ...['entity_effect', 'remove_entity_effect'].map((packet) =>
    retype('1.8..1.19.4', `clientbound.${packet}.effectId`, (_, is) =>
      id('mob_effect', is('1.18.2..') ? 'varint' : 'u8'),
    ),
  ),
  rename('1.8..1.19.4', 'clientbound.entity_effect', { hideParticles: 'flags' }),
  retype('1.8..1.19.4', 'clientbound.entity_effect.flags', 'u8'),
  renamePacket('1.8', 'clientbound.update_attributes', 'entity_update_attributes'),
  rename('1.17..1.19.4', 'clientbound.entity_update_attributes.properties', { name: 'key' }),
  retypeEach('1.8..1.19.4', 'clientbound.entity_update_attributes.properties.key', (_, is) =>
    value(is('1.16..') ? 'attributeName' : 'bareAttributeName', 'string', 'string'),
  ),
]

export function tables({ release }: Schema): Record<string, unknown> {
  if (!within(release, '1.8..1.19.3')) return {}
  const types = [...entityFieldsOf(release)]
  return {
    entity_data: Object.fromEntries(types.map(([type, fields]) => [type, fields.map((field) => field?.name ?? '')])),
    entity_serializers: Object.fromEntries(
      types.map(([type, fields]) => [type, fields.map((field) => field && [field.serializer, field.sentAs])]),
    ),
  }
}
