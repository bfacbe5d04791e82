import { fullName, ProtocolVersion, step } from '@viahost/minecraft'

const { v1_13_2, v1_14 } = ProtocolVersion

/** A client refuses a type that it does not know. The loom and the grindstone took these two over. */
const RETIRED = /_(banneraddpattern|repairitem)$/

export const recipeTypes = step(v1_13_2, v1_14, {
  clientbound: {
    declare_recipes: ({ recipes }) => ({
      recipes: recipes.flatMap((recipe) =>
        RETIRED.test(recipe.type) ? [] : { ...recipe, type: fullName(recipe.type) },
      ),
    }),
  },
  serverbound: { crafting_book_data: (packet) => packet },
})
