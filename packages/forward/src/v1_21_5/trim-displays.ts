import { ProtocolVersion, step, type Clientbound, type Leg } from '@viahost/minecraft'

const { v1_21_4, v1_21_5 } = ProtocolVersion

type OldSlot = Clientbound<'1.21.4', 'declare_recipes'>['stoneCutterRecipes'][number]['slotDisplay']
type NewSlot = Clientbound<'1.21.5', 'declare_recipes'>['stoneCutterRecipes'][number]['slotDisplay']
type OldRecipe = Clientbound<'1.21.4', 'craft_recipe_response'>['recipeDisplay']
type NewRecipe = Clientbound<'1.21.5', 'craft_recipe_response'>['recipeDisplay']

function firstItem(slot: OldSlot | undefined): string {
  if (slot?.type === 'composite') return firstItem(slot.data.at(0))
  return slot?.type === 'item' ? slot.data : ''
}

function upgradeSlot(slot: OldSlot, client: Leg): NewSlot {
  const upgrade = (inner: OldSlot): NewSlot => upgradeSlot(inner, client)
  switch (slot.type) {
    case 'composite':
      return { type: slot.type, data: slot.data.map(upgrade) }
    case 'with_remainder':
      return { type: slot.type, data: { input: upgrade(slot.data.input), remainder: upgrade(slot.data.remainder) } }
    case 'smithing_trim': {
      const { base, material } = slot.data
      const pattern = client.resolve(
        'trim_pattern',
        firstItem(slot.data.pattern).replace('_armor_trim_smithing_template', ''),
      )
      return pattern
        ? { type: slot.type, data: { base: upgrade(base), material: upgrade(material), pattern } }
        : upgrade(base)
    }
    default:
      return slot
  }
}

/** Every member of a recipe's display is a number, a slot or a list of slots. */
function upgradeRecipe({ type, data }: OldRecipe, client: Leg): NewRecipe {
  const upgrade = (member: number | OldSlot | OldSlot[]): unknown =>
    typeof member === 'number' ? member : Array.isArray(member) ? member.map(upgrade) : upgradeSlot(member, client)
  return {
    type,
    data: Object.fromEntries(Object.entries(data).map(([name, member]) => [name, upgrade(member)])),
  } as NewRecipe
}

/** From 1.21.5 the preview of a trim names its pattern, not the template item. */
export const trimDisplays = step(v1_21_4, v1_21_5, {
  clientbound: {
    craft_recipe_response: (packet, { client }) => ({
      ...packet,
      recipeDisplay: upgradeRecipe(packet.recipeDisplay, client),
    }),
    recipe_book_add: ({ entries, replace }, { client }) => ({
      entries: entries.map(({ recipe, flags }) => ({
        recipe: { ...recipe, display: upgradeRecipe(recipe.display, client) },
        flags,
      })),
      replace,
    }),
    declare_recipes: ({ recipes, stoneCutterRecipes }, { client }) => ({
      recipes,
      stoneCutterRecipes: stoneCutterRecipes.map(({ input, slotDisplay }) => ({
        input,
        slotDisplay: upgradeSlot(slotDisplay, client),
      })),
    }),
  },
})
