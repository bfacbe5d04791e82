/** Links entity types, their data, attributes and effects to their canonical values. */
import { choice, constant, holder, holderSet, id, option, struct, value, type TypeLike } from '../schema/build'
import { define, retype, retypeEach, type Correction } from '../schema/correct'
import { lookUp, walk, type Field, type Type } from '../schema/model'
import { blockState } from './world'

/** Gives every version the same two parts: an index, and an `EntityDataValue` of type and value. */
const splitEntityData: Correction = {
  versions: '1.20..',
  target: 'entityMetadata',
  apply(schema) {
    let entry: Field[] = []
    walk(schema, lookUp(schema, 'entityMetadata'), (type) => {
      if (type.kind === 'struct' && type.fields[0]?.name === 'key' && entry.length === 0) entry = type.fields
    })
    schema.types.set('EntityDataValue', { kind: 'struct', fields: entry.slice(1) })
    const wire: Type = { kind: 'terminated', of: struct({ index: 'u8', entry: 'EntityDataValue' }), end: 255 }
    schema.types.set('entityMetadata', value('entityData', 'entityData', wire, 'entityId'))
    return entry.length > 0
  },
}

const serializer = (versions: string, name: string, type: TypeLike): Correction =>
  retype(versions, `EntityDataValue.value.${name}`, type)
/** A serializer for the entries of the registry of the same name. */
const variant = (versions: string, name: string): Correction => serializer(versions, name, id(name))

export const entityCorrections: Correction[] = [
  retype('1.20..', 'clientbound.spawn_entity.type', id('entity_type')),
  retype('1.20..', 'clientbound.spawn_entity.objectData', choice('type', { falling_block: blockState }, 'varint')),
  ...['spawn_entity', 'entity_velocity'].map((packet) =>
    retype('1.20..1.21.7', `clientbound.${packet}.velocity`, (old) => value('shortVelocity', 'vector', old)),
  ),
  retypeEach('1.20..', 'clientbound.entity_effect.effectId', id('mob_effect')),
  retypeEach('1.20..', 'clientbound.remove_entity_effect.effectId', id('mob_effect')),
  retype(
    '1.20..1.20.3',
    'clientbound.entity_update_attributes.properties.key',
    value('attributeName', 'string', 'string'),
  ),
  retype('1.20.5..', 'clientbound.entity_update_attributes.properties.key', id('attribute')),

  splitEntityData,
  serializer('1.20..', 'block_state', blockState),
  // Air stands for none.
  serializer('1.20..', 'optional_block_state', blockState),
  serializer('1.20..', 'optional_global_pos', option('GlobalPos')),
  variant('1.20..', 'cat_variant'),
  variant('1.20..', 'frog_variant'),
  ...['cow_variant', 'pig_variant', 'chicken_variant', 'wolf_sound_variant'].map((name) => variant('1.21.5..', name)),
  variant('1.21.11..', 'zombie_nautilus_variant'),
  ...['cat', 'cow', 'pig', 'chicken'].map((animal) => variant('26.1..', `${animal}_sound_variant`)),

  // Variants could be sent whole from 1.21 on, and wolves only until 1.21.5.
  variant('1.20.5..', 'wolf_variant'),
  serializer(
    '1.21..1.21.4',
    'wolf_variant',
    holder('wolf_variant', struct({ wild: 'string', tame: 'string', angry: 'string', biomes: holderSet(null) })),
  ),
  variant('1.20..1.20.5', 'painting_variant'),
  serializer('1.21..', 'painting_variant', holder('painting_variant', 'EntityMetadataPaintingVariant')),
  define('1.21..', 'EntityMetadataPaintingVariant', (is) => {
    const caption = is('1.21.2..') ? option('nbt') : constant(undefined, option('nbt'))
    return struct({ width: 'varint', height: 'varint', assetId: 'string', title: caption, author: caption })
  }),
]
