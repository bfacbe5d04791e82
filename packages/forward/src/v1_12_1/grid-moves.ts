/** Works out what a client of 1.12 did: the moves that clear a crafting grid, and those that lay out a recipe in it. */
import { legacyType, type Item, type NumberedRecipe, type Serverbound } from '@viahost/minecraft'
import { plainItem } from '../shared/equipment'
import { SHOWN_SLOTS, type Slot } from '../shared/inventory'

type Move = Serverbound<'1.12', 'prepare_crafting_grid'>['returnEntry'][number]

/** The types that each slot of the grid accepts, by its number in the window. */
type Cells = Map<number, string[]>

const HOTBAR = 9
const FIRST_CELL = 1
const MAX_CRAFTS = 64

const isPlain = (item: Slot, type: string): item is Item =>
  item?.type === type && Object.keys(item.components).length === 0

function cellsOf({ width, ingredients }: NumberedRecipe, side: number): Cells | null {
  const columns = width ?? side
  if (columns > side || ingredients.length > columns * side) return null
  const slotOf = (index: number): number => FIRST_CELL + Math.floor(index / columns) * side + (index % columns)
  return new Map(ingredients.flatMap((types, index) => (types.length > 0 ? [[slotOf(index), types] as const] : [])))
}

/** Adds the grid to `carried`. Null if there is no room. */
function clear(grid: Slot[], carried: Slot[]): Move[] | null {
  const moves: Move[] = []
  for (const [index, item] of grid.entries()) {
    if (!item) continue
    const room = legacyType(item.type).stackSize - item.count
    const alike = carried.findIndex(
      (each) => isPlain(item, item.type) && isPlain(each, item.type) && each.count <= room,
    )
    const playerSlot = alike < 0 ? carried.indexOf(undefined) : alike
    if (playerSlot < 0) return null
    carried[playerSlot] = { ...item, count: item.count + (carried[playerSlot]?.count ?? 0) }
    moves.push({ item, craftingSlot: FIRST_CELL + index, playerSlot })
  }
  return moves
}

/** Null if the player carries too little. Named, worn and enchanted items are never taken. */
function fill(cells: Cells, carried: Slot[], crafts: number): Move[] | null {
  const left = carried.map((item) => item?.count ?? 0)
  const countIn = (slot: number, type: string): number => (isPlain(carried[slot], type) ? left[slot] : 0)
  const suffices = (type: string): boolean =>
    crafts <=
    Math.min(
      legacyType(type).stackSize,
      left.reduce((sum, _, slot) => sum + countIn(slot, type), 0),
    )
  const moves: Move[] = []
  for (const [craftingSlot, types] of cells) {
    const type = types.find(suffices)
    if (!type) return null
    for (let playerSlot = 0, lacking = crafts; lacking > 0; playerSlot++) {
      const count = Math.min(countIn(playerSlot, type), lacking)
      if (count > 0) moves.push({ item: { ...plainItem(type), count }, craftingSlot, playerSlot })
      left[playerSlot] -= count
      lacking -= count
    }
  }
  return moves
}

/** How many times the grid holds the recipe already. */
function craftsIn(grid: Slot[], cells: Cells): number {
  const counts = [...cells].map(([slot, types]) => {
    const item = grid[slot - FIRST_CELL]
    return item && types.includes(item.type) ? item.count : 0
  })
  return Math.min(...counts)
}

/** `window` holds the result, the grid, and from slot `mainStart` on the main inventory and the hotbar. */
export function gridMoves(
  recipe: NumberedRecipe,
  makeAll: boolean,
  window: Slot[],
  { side, mainStart }: { side: number; mainStart: number },
): { returnEntry: Move[]; prepareEntry: Move[] } | null {
  const grid = window.slice(FIRST_CELL, FIRST_CELL + side * side)
  const shown = window.slice(mainStart, mainStart + SHOWN_SLOTS)
  const carried = [...shown.slice(-HOTBAR), ...shown.slice(0, -HOTBAR)]
  const cells = cellsOf(recipe, side)
  const returnEntry = cells && clear(grid, carried)
  if (!returnEntry) return null
  for (let crafts = makeAll ? MAX_CRAFTS : Math.min(craftsIn(grid, cells) + 1, MAX_CRAFTS); crafts > 0; crafts--) {
    const prepareEntry = fill(cells, carried, crafts)
    if (prepareEntry) return { returnEntry, prepareEntry }
  }
  return { returnEntry, prepareEntry: [] }
}
