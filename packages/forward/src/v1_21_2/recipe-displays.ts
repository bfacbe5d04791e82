/** Turns a recipe into what the client is shown of it since 1.21.2. */
import { shortName, type Clientbound, type Item } from '@viahost/minecraft'

type OldRecipe = Clientbound<'1.21', 'declare_recipes'>['recipes'][number]
export type BookEntry = Clientbound<'1.21.2', 'recipe_book_add'>['entries'][number]['recipe']
type Display = BookEntry['display']
type SlotDisplay = Clientbound<'1.21.2', 'declare_recipes'>['stoneCutterRecipes'][number]['slotDisplay']

/** The item types that one slot accepts. */
export type Ingredient = string[]

/** As little as serves, since a connection keeps a thousand or more of these. */
export interface Recipe {
  readonly name: string
  readonly type: string
  readonly group: string
  readonly category: number
  readonly ingredients: Ingredient[]
  readonly result?: Item
  readonly width?: number
  readonly quiet?: boolean
  readonly cooking?: { duration: number; experience: number }
}

const CRAFTING: BookEntry['category'][] = [
  'crafting_building_blocks',
  'crafting_redstone',
  'crafting_equipment',
  'crafting_misc',
]

/** Each station, and its tab for the old categories of food, blocks and the rest. */
const COOKING: Record<string, [station: string, ...tabs: BookEntry['category'][]] | undefined> = {
  smelting: ['furnace', 'furnace_food', 'furnace_blocks', 'furnace_misc'],
  blasting: ['blast_furnace', 'blast_furnace_misc', 'blast_furnace_blocks', 'blast_furnace_misc'],
  smoking: ['smoker', 'smoker_food', 'smoker_food', 'smoker_food'],
  campfire_cooking: ['campfire', 'campfire', 'campfire', 'campfire'],
}

const typesOf = (items: readonly (Item | undefined)[]): Ingredient => items.flatMap((item) => item?.type ?? [])

export function summarize(recipe: OldRecipe): Recipe {
  const common = { name: recipe.name, type: shortName(recipe.type), group: '', category: 0 }
  switch (recipe.type) {
    case 'minecraft:crafting_shaped': {
      const { group, category, ingredients, result, width, showNotification } = recipe.data
      return {
        ...common,
        group,
        category,
        ingredients: ingredients.flat().map(typesOf),
        result,
        width,
        quiet: !showNotification,
      }
    }
    case 'minecraft:crafting_shapeless': {
      const { group, category, ingredients, result } = recipe.data
      return { ...common, group, category, ingredients: ingredients.map(typesOf), result }
    }
    case 'minecraft:smelting':
    case 'minecraft:blasting':
    case 'minecraft:smoking':
    case 'minecraft:campfire_cooking': {
      const { group, category, ingredient, result, cookTime: duration, experience } = recipe.data
      return {
        ...common,
        group,
        category,
        ingredients: [typesOf(ingredient)],
        result,
        cooking: { duration, experience },
      }
    }
    case 'minecraft:stonecutting':
      return { ...common, ingredients: [typesOf(recipe.data.ingredient)], result: recipe.data.result }
    case 'minecraft:smithing_transform':
    case 'minecraft:smithing_trim':
      return { ...common, ingredients: [recipe.data.template, recipe.data.base, recipe.data.addition].map(typesOf) }
    default:
      return { ...common, ingredients: [] }
  }
}

function slotOf(ingredient: Ingredient): SlotDisplay {
  const items = ingredient.map((type): SlotDisplay => ({ type: 'item', data: type }))
  return items.length > 1 ? { type: 'composite', data: items } : (items.at(0) ?? { type: 'empty' })
}

export function resultOf({ result }: Recipe): SlotDisplay {
  return result ? { type: 'item_stack', data: result } : { type: 'empty' }
}

/** Null for the recipes that no recipe book shows. */
export function displayOf(recipe: Recipe): { display: Display; category: BookEntry['category'] } | null {
  const { type, width, cooking } = recipe
  const ingredients = recipe.ingredients.map(slotOf)
  const result = resultOf(recipe)
  const oven = COOKING[type]
  if (oven && cooking) {
    const [station, ...tabs] = oven
    const data = {
      ...cooking,
      ingredient: ingredients[0],
      fuel: { type: 'any_fuel' } as const,
      result,
      craftingStation: slotOf([station]),
    }
    return { display: { type: 'furnace', data }, category: tabs[recipe.category] ?? tabs[2] }
  }
  if ((type !== 'crafting_shaped' && type !== 'crafting_shapeless') || ingredients.length === 0) return null
  const data = { ingredients, result, craftingStation: slotOf(['crafting_table']) }
  return {
    display: width
      ? { type: 'crafting_shaped', data: { ...data, width, height: ingredients.length / width } }
      : { type: 'crafting_shapeless', data },
    category: CRAFTING[recipe.category] ?? 'crafting_misc',
  }
}
