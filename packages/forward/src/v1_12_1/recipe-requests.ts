import { ProtocolVersion, step } from '@viahost/minecraft'

const { v1_12, v1_12_1 } = ProtocolVersion

/** A server of 1.12 does not lay out a recipe, so the client shows it in the grid for the player to follow. */
export const recipeRequests = step(v1_12, v1_12_1, {
  serverbound: {
    craft_recipe_request: ({ windowId, recipe }, { reply }) => reply('craft_recipe_response', { windowId, recipe }),
  },
})
