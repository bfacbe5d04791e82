import { listedHeightmaps, nbtHeightmaps } from '../chunks/heightmaps'
import { sectionBiomes, sections } from '../chunks/sections'
import { itemCodecs } from '../items/codecs'
import { jsonText, nbtText } from '../text/codecs'
import { blockChange, blockState } from './blocks'
import { floatColor } from './color'
import { entityData } from './entity-data'
import { attributeName, identifier, tagEntries, windowProperty } from './names'
import { shortVelocity } from './velocity'

/** What generated code calls for each `value(...)` of the corrections. */
export const valueCodecs = {
  attributeName,
  blockChange,
  blockState,
  entityData,
  floatColor,
  identifier,
  ...itemCodecs,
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
