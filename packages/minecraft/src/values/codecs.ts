import { listedHeightmaps, nbtHeightmaps } from '../chunks/heightmaps'
import { sectionBiomes, sections } from '../chunks/sections'
import { blockChange, blockState } from './blocks'
import { floatColor } from './color'
import { entityData } from './entity-data'
import { attributeName, identifier, tagEntries, windowProperty } from './names'

/** What generated code calls for each `value(...)` of the corrections. */
export const valueCodecs = {
  attributeName,
  blockChange,
  blockState,
  entityData,
  floatColor,
  identifier,
  listedHeightmaps,
  nbtHeightmaps,
  sectionBiomes,
  sections,
  tagEntries,
  windowProperty,
}

export type ValueCodecs = typeof valueCodecs
