import { orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { readMinecraftData } from '../game/sources'
import { tagsPacket } from '../scripted/contents'
import { joined } from './bridge'
import { membersOf } from './registries.fixture'

const captured = orderedCaptures().find(({ name }) => name === 'tags')

async function behindRealTags(version: string) {
  const ends = await joined(version, '1.20.1')
  ends.server.sendRaw(captured.bytes)
  ends.assertClean()
  return (registry: string, tag: string) => membersOf(ends.client, registry, tag)
}

describe("the real 1.20.1 server's tags", () => {
  it('reach a 26.1 client with the same members', async () => {
    const members = await behindRealTags('26.1')
    const renamed = { grass: 'short_grass', chain: 'iron_chain', scute: 'turtle_scute' }
    for (const registry of ['block', 'item', 'entity_type']) {
      const names = gameData('1.20.1').names(registry)
      for (const { tagName, entries } of captured.params.tags.find(({ tagType }) => tagType === `minecraft:${registry}`)
        .tags) {
        const expected = entries.map((id) => renamed[names[id]] ?? names[id])
        expect([tagName, members(registry, tagName.replace('minecraft:', ''))]).toEqual([tagName, expected])
      }
    }
  })

  it('name the entries of registries that were built in', async () => {
    const members = await behindRealTags('26.1')
    const loom = members('banner_pattern', 'no_item_required')
    expect([loom.length, loom[0], loom[13], loom[33]]).toEqual([34, 'square_bottom_left', 'cross', 'bricks'])
    for (const pattern of ['globe', 'creeper', 'skull', 'flower', 'mojang', 'piglin']) {
      expect(members('banner_pattern', `pattern_item/${pattern}`)).toEqual([pattern])
    }
    expect(members('instrument', 'regular_goat_horns')).toEqual(
      ['ponder', 'sing', 'seek', 'feel'].map((call) => `${call}_goat_horn`),
    )
    expect(members('painting_variant', 'placeable')).toHaveLength(26)
    expect(members('painting_variant', 'placeable')).not.toContain('earth')
    expect(members('cat_variant', 'default_spawns')).not.toContain('all_black')
  })

  it('give each pickaxe the blocks that minecraft-data says it harvests', async () => {
    const members = await behindRealTags('26.1')
    const game = gameData('1.20.1')
    const blocks = readMinecraftData('1.20.1', 'blocks').filter(
      ({ harvestTools }) => harvestTools?.[game.idOf('item', 'netherite_pickaxe')],
    )
    expect(blocks.length).toBeGreaterThan(200)
    for (const [tier, tool] of Object.entries({
      wooden: 'wooden',
      gold: 'golden',
      stone: 'stone',
      copper: 'stone',
      iron: 'iron',
      diamond: 'diamond',
    })) {
      const tooHard = blocks
        .filter(({ harvestTools }) => !harvestTools[game.idOf('item', `${tool}_pickaxe`)])
        .map(({ name }) => name)
      expect([tier, members('block', `incorrect_for_${tier}_tool`).sort()]).toEqual([tier, tooHard.sort()])
    }
  })

  it('make the same items enchantable as minecraft-data has for 1.21.1', async () => {
    const members = await behindRealTags('1.21.1')
    const items = readMinecraftData('1.21.1', 'items')
    const categories = new Set<string>(items.flatMap(({ enchantCategories = [] }) => enchantCategories))
    expect(categories.size).toBeGreaterThan(15)
    for (const category of categories) {
      const expected = items
        .filter(({ enchantCategories }) => enchantCategories?.includes(category))
        .map(({ name }) => name)
      expect([category, members('item', `enchantable/${category}`).sort()]).toEqual([category, expected.sort()])
    }
  })

  it('tell a 26.1 client what plants stand on', async () => {
    const members = await behindRealTags('26.1')
    expect(members('block', 'supports_vegetation')).toEqual(expect.arrayContaining(['grass_block', 'mud', 'farmland']))
    expect(members('block', 'supports_cactus').sort()).toEqual(['red_sand', 'sand', 'suspicious_sand'])
    expect(members('block', 'cannot_support_snow_layer').sort()).toEqual(['barrier', 'ice', 'packed_ice'])
  })
})

describe('tags that are sent again in play', () => {
  async function reloaded(registry: string, tag: string, names: string[]) {
    const ends = await joined('26.1', '1.21.1')
    const { client, server } = ends
    const ids = names.map((name) => gameData('1.21.1').idOf(registry, name))
    server.send('tags', tagsPacket(new Map([[registry, new Map([[tag, ids]])]])))
    ends.assertClean()
    return client
  }

  it('change the tags that follow from them, and leave the others', async () => {
    const client = await reloaded('block', 'bamboo_plantable_on', ['glass'])
    expect(membersOf(client, 'block', 'supports_bamboo')).toEqual(['glass'])
    expect(membersOf(client, 'entity_type', 'arrows')).toEqual(['arrow'])
    expect(membersOf(client, 'block', 'infiniburn_end')).toEqual([])
  })

  it('are not overwritten', async () => {
    expect(membersOf(await reloaded('item', 'brewing_fuel', ['coal']), 'item', 'brewing_fuel')).toEqual(['coal'])
  })

  it('hold a boat of each wood', async () => {
    const boats = membersOf(await reloaded('entity_type', 'floats', ['boat']), 'entity_type', 'floats')
    expect(boats).toEqual(expect.arrayContaining(['oak_boat', 'cherry_boat', 'bamboo_raft']))
    expect(boats.filter((boat) => boat.includes('chest'))).toEqual([])
  })
})
