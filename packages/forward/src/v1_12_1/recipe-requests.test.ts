import { joined } from '@viahost/testkit'

const [STICKS, DIAMOND_SWORD] = [60, 329]
const stack = (blockId: number, itemCount: number, itemDamage = 0) => ({ blockId, itemCount, itemDamage })
const planks = (count: number, wood = 0) => stack(5, count, wood)

/** The moves as `count of id:damage, grid slot, inventory index`, once the server has rejected the click as it would. */
async function ask(recipe: number, stacks: object, { makeAll = false, windowId = 0, isEchoLate = false } = {}) {
  const ends = await joined('1.12.2', '1.12')
  if (windowId)
    ends.down('open_window', { windowId, inventoryType: 'minecraft:crafting_table', windowTitle: '""', slotCount: 0 })
  const [{ params: click }] = ends.up('craft_recipe_request', { windowId, recipe, makeAll })
  const items = Array.from({ length: 46 }, (_, slot) => stacks[slot] ?? { blockId: -1 })
  const answers = [
    () => ends.down('transaction', { windowId, action: click.action, accepted: false }),
    () => ends.down('window_items', { windowId, items }),
  ]
  const { toServer, toClient } = ends.during(() => (isEchoLate ? answers.reverse() : answers).forEach((each) => each()))
  ends.assertClean()
  const [echo, moves] = toServer
  expect(echo.name).toBe('transaction')
  const listed = (entries = []) =>
    entries.map(
      ({ item, craftingSlot, playerSlot }: any) =>
        `${item.itemCount} of ${item.blockId}:${item.itemDamage}, ${craftingSlot}, ${playerSlot}`,
    )
  const isGhost = toClient.some(({ name }) => name === 'craft_recipe_response')
  return { returned: listed(moves?.params.returnEntry), laid: listed(moves?.params.prepareEntry), isGhost }
}

it.each([false, true])('lays a recipe out in a table (late echo: %s)', async (isEchoLate) => {
  expect(await ask(DIAMOND_SWORD, { 10: stack(264, 5), 37: stack(280, 1) }, { windowId: 1, isEchoLate })).toEqual({
    returned: [],
    laid: ['1 of 264:0, 1, 9', '1 of 264:0, 4, 9', '1 of 280:0, 7, 0'],
    isGhost: false,
  })
})

it('adds one to a recipe that is there', async () => {
  expect(await ask(STICKS, { 1: planks(1), 3: planks(1), 36: planks(2) })).toMatchObject({
    returned: ['1 of 5:0, 1, 0', '1 of 5:0, 3, 0'],
    laid: ['2 of 5:0, 1, 0', '2 of 5:0, 3, 0'],
  })
})

it('makes as many as it can, with one kind in each slot', async () => {
  const { laid } = await ask(STICKS, { 9: planks(4), 10: planks(3), 11: planks(9, 1) }, { makeAll: true })
  expect(laid).toEqual(['4 of 5:0, 1, 9', '3 of 5:0, 1, 10', '7 of 5:1, 3, 11'])
})

it('clears the grid into an empty slot and shows a ghost when something is lacking', async () => {
  expect(await ask(STICKS, { 2: stack(1, 3), 36: planks(1) })).toEqual({
    returned: ['3 of 1:0, 2, 1'],
    laid: [],
    isGhost: true,
  })
})

it('moves nothing when the grid has nowhere to go', async () => {
  const full = Object.fromEntries(Array.from({ length: 36 }, (_, index) => [9 + index, planks(64)]))
  expect(await ask(STICKS, { ...full, 2: stack(1, 3) })).toEqual({ returned: [], laid: [], isGhost: false })
})
