import { blockEntities, blockEntityData, blockEntityType, type BlockEntity } from '../../block-entities/codecs'
import { blockEntityAction, savedBlockEntities, savedBlockEntity } from '../../block-entities/older-codecs'
import { column, type Column } from '../../chunks/column'
import { bulkColumns, flatColumn } from '../../chunks/flat-column'
import { listedHeightmaps, nbtHeightmaps, spanningHeightmaps, type Heightmap } from '../../chunks/heightmaps'
import { lightArrays } from '../../chunks/light'
import type { Paletted } from '../../chunks/paletted'
import { sectionBiomes, sections, type Section } from '../../chunks/sections'
import type { Compound } from '../../nbt/tag'
import type { BlockState } from '../../registries/block-states'
import { blockChange, blockState, legacyBlock, legacyDisc, metaAboveId, type BlockChange } from '../blocks'

export const codecs = {
  blockChange,
  blockEntities,
  blockEntityAction,
  blockEntityData,
  blockEntityType,
  blockState,
  bulkColumns,
  column,
  flatColumn,
  legacyBlock,
  legacyDisc,
  lightArrays,
  listedHeightmaps,
  metaAboveId,
  nbtHeightmaps,
  savedBlockEntities,
  savedBlockEntity,
  sectionBiomes,
  sections,
  spanningHeightmaps,
}

export interface Values {
  blockChange: BlockChange
  blockEntities: BlockEntity[]
  /** As the newest version saves it. */
  blockEntityData: Compound | undefined
  blockState: BlockState
  column: Column
  columns: Column[]
  heightmaps: Heightmap[]
  lightArrays: Buffer[]
  sectionBiomes: Paletted<number>[]
  sections: Section[]
}
