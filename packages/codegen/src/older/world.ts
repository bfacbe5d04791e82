/** Links the blocks, chunks and block entities of the versions before 1.20 to their canonical values. */
import { blockState } from '../corrections/world'
import { choice, id, list, value } from '../schema/build'
import { rename, retype, type Correction } from '../schema/correct'
import type { Schema } from '../schema/model'
import type { Rename } from '../tables/renames'
import type { TableRule } from '../tables/rules'

const CHUNK = 'clientbound.map_chunk'
const CHANGES = 'clientbound.multi_block_change'
const BLOCK_ENTITY = 'clientbound.tile_entity_data'

const blocks: Correction[] = [
  retype('1.8..1.19.4', 'clientbound.block_change.type', blockState),
  retype('1.8..1.16.1', `${CHANGES}.records.blockId`, blockState),
  // A record is a varlong, but no state is high enough to tell it from a varint.
  retype('1.16.2..1.19.4', `${CHANGES}.records`, list(value('blockChange', 'blockChange', 'varint'))),
  rename('1.16.2..1.19', CHANGES, { notTrustEdges: 'suppressLightUpdates' }),
  retype('1.8..1.12.2', 'clientbound.block_action.blockId', value('legacyBlock', 'string', 'varint')),
  retype('1.13..1.19.4', 'clientbound.block_action.blockId', id('block')),
  retype('1.14.4..1.18.2', 'clientbound.acknowledge_player_digging.block', blockState),
  // A block breaks (2001), a block is brushed (3008), a jukebox starts (1010, and 1005 in 1.8).
  retype('1.8..1.19.4', 'clientbound.world_event.data', (_, is) =>
    choice(
      'effectId',
      {
        [is('1.19.4') ? '2001 3008' : '2001']: value(is('1.13..') ? 'blockState' : 'metaAboveId', 'blockState', 'i32'),
        [is('1.8') ? 1005 : 1010]: is('1.13..') ? id('item', 'i32') : value('legacyDisc', 'string', 'i32'),
      },
      'i32',
    ),
  ),
]

const chunks: Correction[] = [
  retype('1.8', `${CHUNK}.chunkData`, (old) => value('flatColumn', 'column', old, 'bitMap', 'groundUp')),
  retype('1.8', 'clientbound.map_chunk_bulk.data', (old) =>
    value('bulkColumns', 'columns', old, 'meta', 'skyLightSent'),
  ),
  retype('1.9..1.16.4', `${CHUNK}.chunkData`, (old) => value('column', 'column', old, 'bitMap', 'groundUp')),
  retype('1.17..1.17.1', `${CHUNK}.chunkData`, (old) => value('column', 'column', old, 'bitMap')),
  rename('1.18..1.19.4', CHUNK, { chunkData: 'sections' }),
  retype('1.18..1.19.4', `${CHUNK}.sections`, (old) => value('sections', 'sections', old)),
  retype('1.19.4', 'clientbound.chunk_biomes.biomes.data', (old) => value('sectionBiomes', 'sectionBiomes', old)),
  retype('1.14..1.15.2', `${CHUNK}.heightmaps`, (old) => value('spanningHeightmaps', 'heightmaps', old)),
  retype('1.16..1.19.4', `${CHUNK}.heightmaps`, (old) => value('nbtHeightmaps', 'heightmaps', old)),
  retype('1.14..1.16.4', 'clientbound.update_light.data', (old) => value('lightArrays', 'lightArrays', old)),
]

const blockEntities: Correction[] = [
  retype('1.9.3..1.17.1', `${CHUNK}.blockEntities`, (old) =>
    value('savedBlockEntities', 'blockEntities', old, 'x', 'z'),
  ),
  retype('1.18..1.19.4', `${CHUNK}.blockEntities`, (old) => value('blockEntities', 'blockEntities', old)),
  rename('1.8..1.19.4', BLOCK_ENTITY, { action: 'type' }),
  retype('1.8..1.17.1', `${BLOCK_ENTITY}.type`, (old) => value('blockEntityAction', 'string', old)),
  retype('1.18..1.19.4', `${BLOCK_ENTITY}.type`, (old) => value('blockEntityType', 'string', old)),
  retype('1.8..1.17.1', `${BLOCK_ENTITY}.nbtData`, (old) =>
    value('savedBlockEntity', 'blockEntityData', old, 'type', 'location'),
  ),
  retype('1.18..1.19.4', `${BLOCK_ENTITY}.nbtData`, (old) => value('blockEntityData', 'blockEntityData', old, 'type')),
]

export const corrections: Correction[] = [...blocks, ...chunks, ...blockEntities]

export const tableRules: TableRule[] = []

export const renames: Rename[] = []

/** Tables that are no list of names, by their name. */
export function tables(_schema: Schema): Record<string, unknown> {
  return {}
}
