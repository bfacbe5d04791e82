import { blockEntities, blockEntityData, blockEntityType } from '../block-entities/codecs'
import { listedHeightmaps, nbtHeightmaps } from '../chunks/heightmaps'
import { sectionBiomes, sections } from '../chunks/sections'
import { itemCodecs } from '../items/codecs'
import { dialog, itemText, jsonText, nbtText } from '../text/codecs'
import { blockChange, blockState } from './blocks'
import { floatColor } from './color'
import { entityData } from './entity-data'
import { attributeName, identifier, tagEntries, windowProperty } from './names'
import { shortVelocity } from './velocity'

/** What generated code calls for each `value(...)` of the corrections. */
export const valueCodecs = {
  attributeName,
  blockChange,
  blockEntities,
  blockEntityData,
  blockEntityType,
  blockState,
  dialog,
  entityData,
  floatColor,
  identifier,
  ...itemCodecs,
  itemText,
  jsonText,
  listedHeightmaps,
  nbtHeightmaps,
  nbtText,
  sectionBiomes,
  sections,
  shortVelocity,
  tagEntries,
  windowProperty,
}

export type ValueCodecs = typeof valueCodecs
