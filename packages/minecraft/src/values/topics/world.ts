import { blockEntities, blockEntityData, blockEntityType, type BlockEntity } from '../../block-entities/codecs'
import { listedHeightmaps, nbtHeightmaps, type Heightmap } from '../../chunks/heightmaps'
import type { Paletted } from '../../chunks/paletted'
import { sectionBiomes, sections, type Section } from '../../chunks/sections'
import type { Compound } from '../../nbt/tag'
import type { BlockState } from '../../registries/block-states'
import { blockChange, blockState, type BlockChange } from '../blocks'

export const codecs = {
  blockChange,
  blockEntities,
  blockEntityData,
  blockEntityType,
  blockState,
  listedHeightmaps,
  nbtHeightmaps,
  sectionBiomes,
  sections,
}

export interface Values {
  blockChange: BlockChange
  blockEntities: BlockEntity[]
  /** As the newest version saves it. */
  blockEntityData: Compound | undefined
  blockState: BlockState
  heightmaps: Heightmap[]
  sectionBiomes: Paletted<number>[]
  sections: Section[]
}
