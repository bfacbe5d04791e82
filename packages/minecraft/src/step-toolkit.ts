/** What steps need to work on canonical values, beyond their types. */
export { COLOR_NAMES } from './text/colors'
export { readLegacyText, styleAtEnd, writeLegacyText } from './text/section-signs'
export { plainText, truncated } from './text/text'
export { readText } from './text/read'
export { objectTypeOf } from './translation/entity-tracking'
export type { Components } from './items/item'
export { idOfOldName, mobNamed, numberedType, snakeCase, variantsOf } from './items/numbered'
export { legacyType } from './items/legacy-types'
export { numberedRecipes, type NumberedRecipe } from './items/numbered-recipes'
export { readStack, writeStack } from './items/payloads'
export { withComponents } from './items/stack'
export { menuOf } from './translation/window-tracking'
export type { BlockEntity } from './block-entities/codecs'
export { PLAINS } from './chunks/biome-ids'
export { sectionsIn, type Column, type ColumnSection } from './chunks/column'
export { heightmapOf, type Heightmap } from './chunks/heightmaps'
export { BRIGHT, DARK } from './chunks/light'
export {
  BLOCKS_PER_SECTION,
  cellsOf,
  filledWith,
  fromCells,
  MIN_BLOCK_BITS,
  usesOf,
  type Paletted,
} from './chunks/paletted'
export { holdsFluid, isAir, nonAirCount, type Section } from './chunks/sections'
export { propertiesOf, stateWith } from './registries/block-states'
export type { BlockChange } from './values/blocks'
