import { blockOf, cellsOf, heightmapOf, holdsFluid, isAir } from '@viahost/minecraft'
import type { BlockState, Column, Heightmap } from '@viahost/minecraft'

/** The blocks of 1.13 that rain falls through. */
const PASSABLE = new RegExp(
  `(^|_)(${`allium azure_bluet beetroots blue_orchid button carpet carrots chorus_flower chorus_plant cobweb cocoa
  comparator dandelion dead_bush end_gateway end_rod fern fire flower_pot (?<!piston_)head ladder lever lilac lily_pad
  melon_stem mushroom nether_wart oxeye_daisy peony poppy portal potatoes potted_\\w+ pumpkin_stem rail repeater rose_bush
  sapling short_grass skull snow structure_void sugar_cane sunflower tall_grass torch tripwire tripwire_hook tulip vine
  wheat wire`.replace(/\s+/g, '|')})$`,
)

const [EMPTY, OPEN, BLOCKING] = [0, 1, 2]
/** Bounded by the states of 1.13. */
const kinds = new Map<BlockState, number>()

function kindOf(state: BlockState): number {
  let kind = kinds.get(state)
  if (kind === undefined)
    kinds.set(
      state,
      (kind = isAir(state) ? EMPTY : PASSABLE.test(blockOf(state)) && !holdsFluid(state) ? OPEN : BLOCKING),
    )
  return kind
}

/** The two that clients use. Without them it rains through roofs. */
export function heightmapsOf({ sections }: Column): Heightmap[] {
  const [surface, blocking] = [new Uint16Array(256), new Uint16Array(256)]
  for (let index = sections.length - 1, open = 256; index >= 0 && open > 0; index--) {
    const blocks = sections[index]?.blocks
    if (!blocks) continue
    const [kindByIndex, cells] = [blocks.palette.map(kindOf), cellsOf(blocks)]
    for (let column = 0; column < 256; column++) {
      for (let y = 15; y >= 0 && blocking[column] === 0; y--) {
        const kind = kindByIndex[cells[(y << 8) | column]]
        if (kind === EMPTY) continue
        surface[column] ||= index * 16 + y + 1
        if (kind === OPEN) continue
        blocking[column] = index * 16 + y + 1
        open--
      }
    }
  }
  return [heightmapOf('MOTION_BLOCKING', blocking), heightmapOf('WORLD_SURFACE', surface)]
}
