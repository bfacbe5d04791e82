/** Until 1.16.2 biomes had fixed numbers, which stay their positions in the registry that newer clients are sent. */
import { before, type End } from '../items/end'

export const PLAINS = 1

const VARIANTS = new Set([
  129, 130, 131, 132, 133, 134, 140, 149, 151, 155, 156, 157, 158, 160, 161, 162, 163, 164, 165, 166, 167,
])
const THE_VOID = 127
const BAMBOO_JUNGLES = [168, 169]

/** For the versions that send one biome for each column: up to 1.14. */
export function knownBiome(id: number, end: Pick<End, 'version'>): number {
  const isKnown =
    (id >= 0 && id <= (before(end, '1.13') ? 39 : 50)) ||
    VARIANTS.has(id) ||
    (id === THE_VOID && !before(end, '1.9')) ||
    (BAMBOO_JUNGLES.includes(id) && !before(end, '1.14'))
  return isKnown ? id : PLAINS
}
