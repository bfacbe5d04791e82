/** Links block entities to their canonical values. Their types go through a codec, which copes with unknown ones. */
import { list, value } from '../schema/build'
import { retype, type Correction } from '../schema/correct'

export const blockEntityCorrections: Correction[] = [
  retype('1.20..', 'chunkBlockEntity.type', 'varint'),
  retype(
    '1.20..',
    'clientbound.map_chunk.blockEntities',
    value('blockEntities', 'blockEntities', list('chunkBlockEntity')),
  ),
  retype('1.20..', 'clientbound.tile_entity_data.type', value('blockEntityType', 'string', 'varint')),
  retype('1.20..', 'clientbound.tile_entity_data.nbtData', (old) =>
    value('blockEntityData', 'blockEntityData', old, 'type'),
  ),
]
