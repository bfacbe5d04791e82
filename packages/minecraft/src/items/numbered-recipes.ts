import { generated } from '../generated-files'

/** A crafting recipe that clients of 1.12 had built in. */
export interface NumberedRecipe {
  readonly id: number
  /** The result. */
  readonly type: string
  readonly count: number
  /** Absent where the shape does not matter. */
  readonly width?: number
  /** For each slot, row by row, the types that it accepts. */
  readonly ingredients: readonly string[][]
}

export function numberedRecipes(): readonly NumberedRecipe[] {
  return generated('numbered-recipes.json')
}
