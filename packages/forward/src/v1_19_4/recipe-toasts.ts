import { ProtocolVersion, step, type Clientbound } from '@viahost/minecraft'

const { v1_19_3, v1_19_4 } = ProtocolVersion

type Recipe = Clientbound<'1.19.4', 'declare_recipes'>['recipes'][number]

export const recipeToasts = step(v1_19_3, v1_19_4, {
  clientbound: {
    declare_recipes: ({ recipes }) => ({
      recipes: recipes.map((recipe) => ({ ...recipe, data: { ...recipe.data, showNotification: true } }) as Recipe),
    }),
  },
})
