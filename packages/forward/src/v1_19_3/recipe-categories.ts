import { ProtocolVersion, step, type Clientbound, type Leg } from '@viahost/minecraft'

const { v1_19_1, v1_19_3 } = ProtocolVersion

type Recipe = Clientbound<'1.19.3', 'declare_recipes'>['recipes'][number]

const Crafting = { building: 0, redstone: 1, equipment: 2, misc: 3 } as const
const Cooking = { food: 0, blocks: 1, misc: 2 } as const

const EQUIPMENT =
  /_(sword|shovel|pickaxe|axe|hoe|helmet|chestplate|leggings|boots)$|(bow|arrow|compass)$|^(shield|shears|clock|fishing_rod|flint_and_steel|lead|spyglass)$/
const REDSTONE =
  /^redstone|(door|button|pressure_plate|fence_gate|piston)$|^(repeater|comparator|lever|observer|hopper|dropper|dispenser|tnt|target|note_block|daylight_detector|tripwire_hook|trapped_chest|lectern)$/
const FOOD = /^(cooked_|baked_|dried_kelp$)/

function categoryOf(recipeType: string, result: string, client: Leg): number {
  const isBlock = client.registry('block').has(result)
  if (!recipeType.includes('crafting'))
    return FOOD.test(result) ? Cooking.food : isBlock ? Cooking.blocks : Cooking.misc
  if (EQUIPMENT.test(result)) return Crafting.equipment
  return REDSTONE.test(result) ? Crafting.redstone : isBlock ? Crafting.building : Crafting.misc
}

/** A recipe now names its tab in the book, which the client used to tell from the result. */
export const recipeCategories = step(v1_19_1, v1_19_3, {
  clientbound: {
    declare_recipes: ({ recipes }, { client }) => ({
      recipes: recipes.map((recipe) => {
        const category = categoryOf(recipe.type, recipe.data?.result?.type ?? '', client)
        return { ...recipe, data: { ...recipe.data, category } } as Recipe
      }),
    }),
  },
})
