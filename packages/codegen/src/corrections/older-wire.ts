/** Where minecraft-data and the game disagree about the bytes of the versions before 1.20. */
import { option, struct } from '../schema/build'
import { rename, retype, retypeEach, withCases, type Correction } from '../schema/correct'
import type { Type } from '../schema/model'

const bits = (sizes: Record<string, number>): Type => ({
  kind: 'bits',
  fields: Object.entries(sizes).map(([name, size]) => ({ name, size, signed: false })),
})

export const olderWireCorrections: Correction[] = [
  // The position comes before the block, and the id before its data value.
  retypeEach(
    '1.7.6',
    'clientbound.multi_block_change.records',
    struct({ '...column': bits({ x: 4, z: 4 }), y: 'u8', '...block': bits({ blockId: 12, metadata: 4 }) }),
  ),
  // The feet come first, then the eyes.
  ...['position', 'position_look'].map((packet) =>
    rename('1.7.6', `serverbound.${packet}`, { stance: 'y', y: 'stance' }),
  ),
  // The point that was clicked came with 1.8.
  retype('1.7.6', 'serverbound.use_entity', struct({ target: 'i32', mouse: 'i8' })),
  // A whole map is 128 wide and high.
  ...['columns', 'rows', 'x', 'y'].map((field) => retypeEach('1.8..1.16.4', `clientbound.map.${field}`, 'u8')),
  // The distance of the warning comes before its time.
  retype('1.8..1.16.4', 'clientbound.world_border', (old) => {
    if (old.kind !== 'struct') return old
    const [time, blocks] = old.fields.slice(-2)
    return { ...old, fields: [...old.fields.slice(0, -2), blocks, time] }
  }),
  // The count became a varint with 1.19, not with 1.19.1.
  retype('1.19', 'clientbound.trade_list.trades', (old) =>
    old.kind === 'list' ? { ...old, length: { prefix: 'varint' } } : old,
  ),
  // 1.19 added cat, frog and painting variants, and a place of death, which has a position besides its dimension.
  withCases('1.19..1.19.1', 'entityMetadata.value', {
    19: 'varint',
    20: 'varint',
    21: option('GlobalPos'),
    22: 'varint',
  }),
  retype('1.19.3', 'entityMetadata.value.22', option('GlobalPos')),
  retype('1.19.4', 'entityMetadata.value.optional_global_pos', option('GlobalPos')),
]
