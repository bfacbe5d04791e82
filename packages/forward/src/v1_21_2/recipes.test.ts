import { gameData, joined } from '@viahost/testkit'
import { stack } from '../shared/play.fixture'

const old = (item: string) => stack('1.21.1', item)
const id = (item: string) => gameData('1.21.3').idOf('item', item)
const cut = (result: string) => ({
  name: `minecraft:${result}`,
  type: 'minecraft:stonecutting',
  data: { group: '', ingredient: [old('stone')], result: old(result) },
})

const RECIPES = [
  cut('stone_stairs'),
  cut('stone_bricks'),
  {
    name: 'minecraft:torch',
    type: 'minecraft:crafting_shaped',
    data: {
      group: '',
      category: 3,
      gridWidth: 1,
      gridHeight: 2,
      ingredients: [[[old('coal'), old('charcoal')], [old('stick')]]],
      result: old('torch'),
      showNotification: true,
    },
  },
  {
    name: 'minecraft:glass',
    type: 'minecraft:smelting',
    data: {
      group: 'glass',
      category: 1,
      ingredient: [old('sand')],
      result: old('glass'),
      experience: 0.5,
      cookTime: 200,
    },
  },
  { name: 'minecraft:repair_item', type: 'minecraft:crafting_special_repairitem', data: { category: 3 } },
]

async function withRecipes() {
  const ends = await joined('1.21.3', '1.21.1')
  const [declared] = ends.down('declare_recipes', { recipes: RECIPES })
  const unlock = (action: number, recipes1: string[], recipes2 = []) =>
    ends.down('unlock_recipes', { action, recipes1, recipes2, craftingBookOpen: true })
  return { ends, declared: declared.params, unlock }
}

it("tells the client what fits a furnace, and the stonecutter's buttons in the server's order", async () => {
  const { declared } = await withRecipes()
  expect(declared.recipes.find(({ name }) => name === 'minecraft:furnace_input').items).toEqual([id('sand')])
  expect(declared.stoneCutterRecipes.map(({ slotDisplay }) => slotDisplay.data.itemId)).toEqual([
    id('stone_bricks'),
    id('stone_stairs'),
  ])
})

it('fills the recipe book with displays', async () => {
  const { unlock, ends } = await withRecipes()
  const [settings, { params }] = unlock(
    0,
    ['minecraft:torch', 'minecraft:glass', 'minecraft:repair_item', 'plugin:gone'],
    ['minecraft:glass'],
  )
  expect(settings.params.craftingGuiOpen).toBe(true)
  expect(params.replace).toBe(true)
  expect(params.entries).toMatchObject([
    {
      flags: { notification: false, highlight: false },
      recipe: {
        category: 'crafting_misc',
        group: 0,
        craftingRequirements: [{ ids: [id('coal'), id('charcoal')] }, { ids: [id('stick')] }],
        display: {
          type: 'crafting_shaped',
          data: { width: 1, height: 2, ingredients: [{ type: 'composite' }, { type: 'item', data: id('stick') }] },
        },
      },
    },
    {
      flags: { highlight: true },
      recipe: { category: 'furnace_blocks', display: { type: 'furnace', data: { duration: 200, experience: 0.5 } } },
    },
  ])
  ends.assertClean()
})

it('maps display ids back to names, in both directions', async () => {
  const { unlock, ends } = await withRecipes()
  const [{ recipe, flags }] = unlock(1, ['minecraft:torch'])[1].params.entries
  const recipeId = recipe.displayId
  expect(flags).toMatchObject({ notification: true, highlight: true })
  expect(ends.up('craft_recipe_request', { windowId: 0, recipeId, makeAll: true })[0].params.recipe).toBe(
    'minecraft:torch',
  )
  expect(ends.up('displayed_recipe', { recipeId })[0].params.recipeId).toBe('minecraft:torch')
  expect(ends.up('displayed_recipe', { recipeId: 999 })).toEqual([])
  expect(
    ends.down('craft_recipe_response', { windowId: 0, recipe: 'minecraft:torch' })[0].params.recipeDisplay,
  ).toEqual(recipe.display)
  expect(unlock(2, ['minecraft:torch'])[1].params.recipeIds).toEqual([recipeId])
})
