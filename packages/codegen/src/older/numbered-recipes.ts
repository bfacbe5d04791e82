/** The recipes of 1.12, whose clients had them built in and whose packets give only their numbers. */
import { releaseNamed } from '../releases'
import { numberedItems, type NumberedItem } from './numbered-items'

type Source = number | { id: number; metadata?: number } | null

interface SourceRecipe {
  inShape?: Source[][]
  ingredients?: Source[]
  result: { id: number; metadata: number; count: number }
}

/** Recipes that are code, such as dyeing armour, take the first numbers. */
const FIRST_ID = 11

/** Where a recipe's file was not named as its result is now. */
const FILE_NAMES: [now: RegExp, then: string][] = [
  [/_terracotta$/, '_stained_hardened_clay'],
  [/(oak|spruce|birch|jungle|acacia)_slab$/, '$1_wooden_slab'],
  [/stone_bricks$/, 'stonebrick'],
  [/^smooth_stone_slab$/, 'stone_slab'],
  [/^stone_slab2$/, 'red_sandstone_slab'],
  [/^cut_/, 'smooth_'],
  [/^quartz_pillar$/, 'pillar_quartz_block'],
  [/^white_wool$/, 'string_to_wool'],
]

/** The game numbered the files from the last name to the first, and minecraft-data keeps that order for each result. */
function numberedRecipes(items: NumberedItem[]): unknown[] {
  const matching = (source: Source): NumberedItem[] => {
    const { id, metadata } = typeof source === 'number' ? { id: source, metadata: undefined } : (source ?? {})
    return items.filter((item) => item[0] === id && item[1] === (metadata ?? item[1]))
  }
  const namesOf = (source: Source): string[] => [...new Set(matching(source).map(([, , name]) => name))]
  const sources = Object.values(releaseNamed('1.12').data.recipes).flat() as unknown as SourceRecipe[]
  return sources
    .map(({ inShape, ingredients = [], result }) => {
      const [[id, , type, oldName]] = matching(result)
      const file = FILE_NAMES.reduce(
        (name, [now, then]) => name.replace(now, then),
        matching(id).length > 1 ? type : oldName,
      )
      const slots = (inShape?.flat() ?? ingredients).map(namesOf)
      return { file, recipe: { type, count: result.count, width: inShape?.[0].length, ingredients: slots } }
    })
    .sort((a, b) => Number(a.file < b.file) - Number(a.file > b.file))
    .map(({ recipe }, index) => ({ id: FIRST_ID + index, ...recipe }))
}

export function numberedItemFiles(): [name: string, content: unknown][] {
  const items = numberedItems()
  return [
    ['numbered-items.json', items],
    ['numbered-recipes.json', numberedRecipes(items)],
  ]
}
