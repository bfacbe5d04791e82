import { numberedRecipes, ProtocolVersion, step, type Clientbound, type NumberedRecipe } from '@viahost/minecraft'
import { plainItem } from '../shared/equipment'
import { ClickMode, endOfGrid, openMenu, refreshed } from '../shared/window-clicks'

const { v1_12_2, v1_13 } = ProtocolVersion

type Recipe = Clientbound<'1.13', 'declare_recipes'>['recipes'][number]

const BookData = { displayedRecipe: 0 } as const
const RESULT = 0

const nameOf = (id: number): string => `viahost:recipe/${id}`

const idOf = (name: string | undefined): number | undefined =>
  numberedRecipes().find(({ id }) => nameOf(id) === name)?.id

function declared({ id, type, count, width, ingredients: slots }: NumberedRecipe): Recipe {
  const ingredients = slots.map((types) => types.map(plainItem))
  const common = { group: type, result: { ...plainItem(type), count } }
  if (!width) return { name: nameOf(id), type: 'crafting_shapeless', data: { ...common, ingredients } }
  const height = ingredients.length / width
  const rows = Array.from({ length: height }, (_, row) => ingredients.slice(row * width, (row + 1) * width))
  return { name: nameOf(id), type: 'crafting_shaped', data: { ...common, width, height, ingredients: rows } }
}

/** From 1.13 the server tells the client what recipes there are, and they go by name. */
export const namedRecipes = step(v1_12_2, v1_13, {
  state: () => ({ isDeclared: false }),
  watch: { clientbound: { login: (_, { state }) => void (state.isDeclared = false) } },
  clientbound: {
    unlock_recipes(packet, { state, send }) {
      if (!state.isDeclared) send('declare_recipes', { recipes: numberedRecipes().map(declared) })
      state.isDeclared = true
      const names = { recipes1: packet.recipes1.map(nameOf), recipes2: packet.recipes2?.map(nameOf) }
      return { ...packet, ...names, smeltingBookOpen: false, filteringSmeltable: false }
    },
    craft_recipe_response: ({ windowId, recipe }) => ({ windowId, recipe: nameOf(recipe) }),
  },
  serverbound: {
    craft_recipe_request(packet) {
      const recipe = idOf(packet.recipe)
      return recipe === undefined ? null : { ...packet, recipe }
    },
    crafting_book_data(packet) {
      const displayedRecipe = idOf(packet.displayedRecipe)
      const isUnknown = packet.type === BookData.displayedRecipe && displayedRecipe === undefined
      return isUnknown ? null : { ...packet, displayedRecipe }
    },
    // The client needs recipes that we lack to foresee what crafting leaves, and what a furnace takes.
    window_click(click, { server, sendAfter }) {
      const takesResult = click.slot === RESULT && endOfGrid(click.windowId, server) > 0
      const fillsFurnace = click.mode === ClickMode.quickMove && openMenu(click.windowId, server) === 'furnace'
      return takesResult || fillsFurnace ? refreshed(click, sendAfter) : click
    },
  },
})
