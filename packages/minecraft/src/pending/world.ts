export type { BlockEntity } from '../block-entities/codecs'
export { PLAINS } from '../chunks/biome-ids'
export { sectionsIn, type Column, type ColumnSection } from '../chunks/column'
export { heightmapOf, type Heightmap } from '../chunks/heightmaps'
export { BRIGHT, DARK } from '../chunks/light'
export {
  BLOCKS_PER_SECTION,
  cellsOf,
  filledWith,
  fromCells,
  MIN_BLOCK_BITS,
  usesOf,
  type Paletted,
} from '../chunks/paletted'
export { holdsFluid, isAir, nonAirCount, type Section } from '../chunks/sections'
export { propertiesOf, stateWith } from '../registries/block-states'
export type { BlockChange } from '../values/blocks'
