import { ProtocolVersion, step, fullName, type Leg } from '@viahost/minecraft'
import { displayOf, resultOf, summarize, type BookEntry, type Recipe } from './recipe-displays'

const { v1_21, v1_21_2 } = ProtocolVersion

interface State {
  /** A recipe's display id is its place here. */
  recipes: Recipe[]
  idsByName: Map<string, number>
}

const Unlock = { initial: 0, remove: 2 }

/** The items that the client lets into a slot: the recipe types they come from, and which of their ingredients. */
const SLOT_RULES: Record<string, [typePrefix: string, ingredient: number]> = {
  furnace_input: ['smelting', 0],
  blast_furnace_input: ['blasting', 0],
  smoker_input: ['smoking', 0],
  campfire_input: ['campfire_cooking', 0],
  smithing_template: ['smithing_', 0],
  smithing_base: ['smithing_', 1],
  smithing_addition: ['smithing_', 2],
}

/** A stonecutter's buttons go by position, and an older server sorts them by their results' translation keys. */
function inServerOrder(recipes: Recipe[], server: Leg): Recipe[] {
  const keyOf = ({ result }: Recipe): string => {
    const type = result?.type ?? 'air'
    return `${server.registry('block').has(type) ? 'block' : 'item'}.${server.registry('item').spell(type)}`
  }
  return recipes.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
}

function bookEntry({ recipes, idsByName }: State, name: string): BookEntry | null {
  const displayId = idsByName.get(name) ?? -1
  const recipe = recipes[displayId] as Recipe | undefined
  const shown = recipe && displayOf(recipe)
  if (!shown) return null
  // Any number will do that the recipes of a group share; 0 is for none.
  const group = recipe.group ? recipes.findIndex((each) => each.group === recipe.group) + 1 : 0
  return { ...shown, displayId, group, craftingRequirements: recipe.ingredients.filter((types) => types.length > 0) }
}

/** From 1.21.2 the client gets no recipes, only displays of those it has unlocked, and knows them by number. */
export const recipes = step(v1_21, v1_21_2, {
  state: (): State => ({ recipes: [], idsByName: new Map() }),
  clientbound: {
    declare_recipes(packet, { state, server }) {
      state.recipes = packet.recipes.map(summarize)
      state.idsByName = new Map(state.recipes.map(({ name }, id) => [name, id]))
      const ofType = (prefix: string): Recipe[] => state.recipes.filter(({ type }) => type.startsWith(prefix))
      return {
        recipes: Object.entries(SLOT_RULES).map(([name, [prefix, ingredient]]) => ({
          name: fullName(name),
          items: [...new Set(ofType(prefix).flatMap(({ ingredients }) => ingredients[ingredient]))],
        })),
        stoneCutterRecipes: inServerOrder(ofType('stonecutting'), server)
          .filter(({ ingredients }) => ingredients[0].length > 0)
          .map((recipe) => ({ input: recipe.ingredients[0], slotDisplay: resultOf(recipe) })),
      }
    },
    unlock_recipes(packet, { state, send }) {
      send('recipe_book_settings', {
        crafting: { open: packet.craftingBookOpen, filtering: packet.filteringCraftable },
        furnace: { open: packet.smeltingBookOpen, filtering: packet.filteringSmeltable },
        blast: { open: packet.blastFurnaceOpen, filtering: packet.filteringBlastFurnace },
        smoker: { open: packet.smokerBookOpen, filtering: packet.filteringSmoker },
      })
      if (packet.action === Unlock.remove) {
        return send('recipe_book_remove', {
          recipeIds: packet.recipes1.flatMap((name) => state.idsByName.get(name) ?? []),
        })
      }
      const replace = packet.action === Unlock.initial
      const highlighted = new Set(replace ? packet.recipes2 : packet.recipes1)
      const entries = packet.recipes1.flatMap((name) => {
        const recipe = bookEntry(state, name)
        if (!recipe) return []
        return {
          recipe,
          flags: { notification: !replace && !state.recipes[recipe.displayId].quiet, highlight: highlighted.has(name) },
        }
      })
      return send('recipe_book_add', { entries, replace })
    },
    craft_recipe_response({ windowId, recipe }, { state }) {
      const entry = bookEntry(state, recipe)
      return entry && { windowId, recipeDisplay: entry.display }
    },
  },
  serverbound: {
    craft_recipe_request({ windowId, recipeId, makeAll }, { state }) {
      const recipe = state.recipes[recipeId] as Recipe | undefined
      return recipe ? { windowId, recipe: recipe.name, makeAll } : null
    },
    displayed_recipe({ recipeId }, { state }) {
      const recipe = state.recipes[recipeId] as Recipe | undefined
      return recipe ? { recipeId: recipe.name } : null
    },
  },
})
