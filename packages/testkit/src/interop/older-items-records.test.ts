import { orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { described, fill, joined, only, stackOf } from './older-items.fixture'

const unlock = (ends, recipes1, more = {}) =>
  ends.down('unlock_recipes', { action: 0, craftingBookOpen: true, recipes1, recipes2: [], ...more })

describe('the numbered recipes of 1.12', () => {
  /** From the first number to the last, with those whose files had other names than their results. */
  const RESULTS = `11 yellow_wool 12 yellow_terracotta 28 oak_door 46 white_wool 47 stone_bricks 50 smooth_stone_slab
    60 stick 61 spruce_slab 72 cut_sandstone 93 red_sandstone_slab 146 quartz_pillar 194 jack_o_lantern 292 powered_rail
    329 diamond_sword 360 crafting_table 402 oak_boat 442 acacia_boat`
    .match(/\d+ \w+/g)!
    .map((pair) => pair.split(' '))

  it("fill the book of 26.1, and are asked for by the server's numbers", async () => {
    const ends = await joined('26.1', '1.12.2')
    const ids = RESULTS.map(([id]) => Number(id))
    const [{ entries }] = only(unlock(ends, [3, ...ids, 9999]), 'recipe_book_add')
    const results = entries.map(({ recipe }) => gameData('26.1').items[recipe.display.data.result.data.itemId].name)
    expect(results).toEqual(RESULTS.map(([, name]) => name))
    const asked = entries.map(
      ({ recipe }) => ends.up('craft_recipe_request', { windowId: 0, recipeId: recipe.displayId })[0].params.recipe,
    )
    expect(asked).toEqual(ids)
    const categories = ['stone_bricks', 'oak_door', 'diamond_sword', 'stick'].map(
      (name) => entries[results.indexOf(name)].recipe.category,
    )
    expect(categories).toEqual(['building_blocks', 'redstone', 'equipment', 'misc'].map((tab) => `crafting_${tab}`))
    ends.assertClean()
  })

  it('are declared once, with their shapes', async () => {
    const ends = await joined('1.13.2', '1.12')
    const [{ recipes }] = only(unlock(ends, []), 'declare_recipes')
    expect([recipes.length, only(unlock(ends, []), 'declare_recipes')]).toEqual([432, []])
    const torch = recipes.find(({ data }) => described('1.13.2', data.result) === '4 torch')
    expect([torch.data.width, torch.data.height]).toEqual([1, 2])
    const slots = torch.data.ingredients.flat().map((slot) => slot.map((item) => described('1.13.2', item)))
    expect(slots).toEqual([['1 coal', '1 charcoal'], ['1 stick']])
    const [{ params }] = ends.up('craft_recipe_request', { windowId: 0, recipe: torch.recipeId })
    ends.down('transaction', { windowId: 0, action: params.action, accepted: false })
    expect(only(fill(ends, 0, 46), 'craft_recipe_response')).toEqual([{ windowId: 0, recipe: torch.recipeId }])
    ends.assertClean()
  })
})

it('tells 1.14 of all four books when one of them changes', async () => {
  const ends = await joined('26.1', '1.14.4')
  unlock(ends, [])
  const [{ params }] = ends.up('recipe_book', { bookId: 3, bookOpen: true, filterActive: true })
  const set = Object.keys(params).filter((key) => params[key] === true)
  expect([params.type, set]).toEqual([1, ['craftingBookOpen', 'smokingBookOpen', 'smokingFilter']])
})

it.each(['1.13.2', '1.16.5'])('carries the captured recipes of %s, old smithing as new', async (server) => {
  const ends = await joined('1.20.1', server)
  const { params } = orderedCaptures(server).find(({ name, captured }) => captured && name === 'declare_recipes')!
  const [{ recipes }] = only(ends.down('declare_recipes', params), 'declare_recipes')
  const kept = params.recipes.filter(({ type }) => !/^crafting_special_(banneradd|repair)/.test(type))
  expect(recipes.map(({ recipeId }) => recipeId)).toEqual(kept.map(({ recipeId }) => recipeId))
  const smithing = recipes.filter(({ type }) => type.includes('smithing'))
  expect(smithing.map(({ type, data }) => [type, data.template])).toEqual(
    new Array(server === '1.16.5' ? 9 : 0).fill(['minecraft:smithing_transform', []]),
  )
  ends.assertClean()
})

it('numbers the named statistics, and leaves out achievements', async () => {
  const ends = await joined('1.13.2', '1.8.8')
  const game = gameData('1.13.2')
  const expected = {
    'stat.leaveGame': [8, 0],
    'stat.playOneMinute': [8, 1],
    'stat.mineBlock.minecraft.web': [0, game.idOf('block', 'cobweb')],
    'stat.craftItem.minecraft.planks': [1, game.idOf('item', 'oak_planks')],
    'stat.useItem.minecraft.fireworks': [2, game.idOf('item', 'firework_rocket')],
    'stat.killEntity.LavaSlime': [6, game.idOf('entity_type', 'magma_cube')],
    'stat.entityKilledBy.CaveSpider': [7, game.idOf('entity_type', 'cave_spider')],
  }
  const names = [...Object.keys(expected), 'achievement.openInventory', 'stat.junkFished', 'stat.useItem.minecraft.no']
  const [{ params }] = ends.down('statistics', { entries: names.map((name, value) => ({ name, value })) })
  expect(params.entries).toEqual(
    Object.values(expected).map(([categoryId, statisticId], value) => ({ categoryId, statisticId, value })),
  )
})

it('finds a place of its own for each general statistic of 1.12', async () => {
  const ends = await joined('26.1', '1.12.2')
  const names = `leaveGame playOneMinute timeSinceDeath sneakTime walkOneCm crouchOneCm sprintOneCm swimOneCm fallOneCm
    climbOneCm flyOneCm diveOneCm minecartOneCm boatOneCm pigOneCm horseOneCm aviateOneCm jump drop damageDealt
    damageTaken deaths mobKills animalsBred playerKills fishCaught talkedToVillager tradedWithVillager cakeSlicesEaten
    cauldronFilled cauldronUsed armorCleaned bannerCleaned brewingstandInteraction beaconInteraction dropperInspected
    hopperInspected dispenserInspected noteblockPlayed noteblockTuned flowerPotted trappedChestTriggered
    enderchestOpened itemEnchanted recordPlayed furnaceInteraction craftingTableInteraction chestOpened sleepInBed
    shulkerBoxOpened`.split(/\s+/)
  const [{ params }] = ends.down('statistics', { entries: names.map((name) => ({ name: `stat.${name}`, value: 1 })) })
  expect(new Set(params.entries.map(({ statisticId }) => statisticId)).size).toBe(names.length)
})

it("unpacks a map's icons, and keeps its pixels", async () => {
  const ends = await joined('26.1', '1.8.8')
  const data = Buffer.alloc(128 * 128, 34)
  const icons = [0x1c, -0x0f].map((directionAndType) => ({ directionAndType, x: 5, z: -6 }))
  const [{ params }] = ends.down('map', { itemDamage: 7, scale: 2, icons, columns: 128, rows: 128, x: 0, y: 0, data })
  expect(params).toMatchObject({ itemDamage: 7, scale: 2, locked: false, columns: 128, rows: 128 })
  expect([params.icons, params.data.equals(data)]).toEqual([[{ type: 1, direction: 12, x: 5, z: -6 }], true])
  ends.assertClean()
})

it("flattens an advancement's icon", async () => {
  const ends = await joined('26.1', '1.12.2')
  const displayData = {
    ...{ title: '"A"', description: '"B"', icon: stackOf('1.12.2', 'wool', 1, { itemDamage: 14 }), frameType: 0 },
    ...{ flags: { _unused: 0, hidden: 0, show_toast: 1, has_background_texture: 0 }, xCord: 0, yCord: 0 },
  }
  const value = { displayData, criteria: [{ key: 'done' }], requirements: [['done']] }
  const [{ params }] = ends.down('advancements', {
    ...{ reset: true, advancementMapping: [{ key: 'minecraft:story/root', value }] },
    ...{ identifiers: [], progressMapping: [] },
  })
  expect(described('26.1', params.advancementMapping[0].value.displayData.icon)).toBe('1 red_wool')
  ends.assertClean()
})
