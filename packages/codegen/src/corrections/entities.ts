/** Links entity types, their data, attributes and effects to their canonical values. */
import { within } from '../releases'
import { choice, constant, enumOf, holder, holderSet, id, option, struct, value, type TypeLike } from '../schema/build'
import { define, retype, retypeEach, type Correction } from '../schema/correct'
import { lookUp, walk, type Schema, type Type } from '../schema/model'
import { blockState } from './world'

/** The serializers in the order of their ids, each with the versions that have it, until minecraft-data names them. */
const SERIALIZERS = `byte short@1.8 int long@1.19.3 float string component@1.9.. optional_component@1.13.. item_stack
  boolean@1.9.. three_ints@1.8 rotations block_pos@1.9.. optional_block_pos@1.9.. direction@1.9.. optional_uuid@1.9..
  optional_block_state@1.9.. compound_tag@1.12.. particle@1.13.. villager_data@1.14.. optional_unsigned_int@1.14..
  pose@1.14.. cat_variant@1.19.. frog_variant@1.19.. optional_global_pos@1.19.. painting_variant@1.19..`

function namedSerializers({ release }: Schema, numbered: Record<string, Type>): Type {
  const names = SERIALIZERS.split(/\s+/)
    .map((each) => each.split('@'))
    .flatMap(([name, versions = '..']) => (within(release, versions) ? [name] : []))
  const cases = choice('type', Object.fromEntries(names.map((name, number) => [name, numbered[number]])))
  if (within(release, '1.9..')) return struct({ type: enumOf('varint', names.join(' ')), value: cases })
  // 1.8 packs the serializer and the index into one byte.
  return struct({ header: 'u8', type: value('packedSerializer', 'string', 'void', 'header'), value: cases })
}

/** Gives every version the same two parts: an index, and an `EntityDataValue` of type and value. */
const splitEntityData: Correction = {
  versions: '1.8..',
  target: 'entityMetadata',
  apply(schema) {
    let entry: Type | undefined
    walk(schema, lookUp(schema, 'entityMetadata'), (type) => {
      if (within(schema.release, '..1.19.3')) {
        if (type.kind === 'choice') entry ??= namedSerializers(schema, type.cases)
      } else if (type.kind === 'struct' && type.fields[0]?.name === 'key') {
        entry ??= { kind: 'struct', fields: type.fields.slice(1) }
      }
    })
    if (!entry) return false
    const wire: Type = within(schema.release, '1.8')
      ? { kind: 'terminated', of: value('packedDatum', 'wireDatum', 'EntityDataValue'), end: 127 }
      : { kind: 'terminated', of: struct({ index: 'u8', entry: 'EntityDataValue' }), end: 255 }
    schema.types.set('EntityDataValue', entry)
    schema.types.set('WireData', wire)
    schema.types.set('entityMetadata', value('entityData', 'entityData', wire, 'entityId'))
    return true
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
