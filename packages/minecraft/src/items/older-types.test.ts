import { gameData, PEER_VERSIONS, peerVersion, type Params } from '@viahost/testkit'
import minecraftData from 'minecraft-data'
import { componentsOf, Link, nbt, plain } from './link.fixture'
import { isNumbered, numbered, typeIn } from './older-items.fixture'

const OLDER = PEER_VERSIONS.filter(({ protocol }) => protocol < peerVersion('1.20').protocol).map(({ name }) => name)
const SPREAD = ['1.8.8', '1.12.2', '1.13.2', '1.16.5']
const versions = process.env.VIAHOST_MATRIX ? OLDER : SPREAD

/** Each item is known by the name that players saw, which owes nothing to the flattening that we read. */
const REWORDED: [RegExp, string][] = [
  [/ Wood (?=Planks|Slab|Stairs)/, ' '],
  [/ Wood$/, ' Log'],
  [/^Wooden (?=Pressure|Trapdoor|Button|Door)/, 'Oak '],
  [/^(?=(Sign|Boat|Fence|Fence Gate)$)/, 'Oak '],
  [/(Stained|Hardened) Clay$/, 'Terracotta'],
  [/^Smooth (?=(Red )?Sandstone)/, 'Cut '],
  [/(.+) Monster Egg$/, 'Infested $1'],
  [/^Spawn (.+)/, '$1 Spawn Egg'],
  [/^Chain (?!Command)/, 'Chainmail '],
  [/^Silver /, 'Light Gray '],
  [/^(Rose|Cactus|Dandelion) (Red|Green|Yellow)$/, '$2 Dye'],
  [/ Fish$/, ' Cod'],
  [/^\w+ Disc$/, 'Music Disc'],
]
const wordsOf = (name: string) =>
  name
    .toLowerCase()
    .match(/\w+/g)!
    .filter((word) => word !== 'of')
    .map((word) => word.replace(/s$/, ''))
    .sort()
    .join(' ')

/** Where that name was vague, or is another by now. */
const BY_NUMBER = Object.fromEntries(
  `5:0 oak_planks 6:0 oak_sapling 17:0 oak_log 18:0 oak_leaves 31:0 dead_bush 31:1 short_grass 35:0 white_wool
  44:0 smooth_stone_slab 44:2 petrified_oak_slab 48:0 mossy_cobblestone 80:0 snow_block 86:0 carved_pumpkin
  95:0 white_stained_glass 97:0 infested_stone 116:0 enchanting_table 126:0 oak_slab 145:1 chipped_anvil
  145:2 damaged_anvil 153:0 nether_quartz_ore 155:2 quartz_pillar 159:0 white_terracotta 160:0 white_stained_glass_pane
  161:0 acacia_leaves 162:0 acacia_log 171:0 white_carpet 175:0 sunflower 175:2 tall_grass 208:0 dirt_path
  251:0 white_concrete 252:0 white_concrete_powder 295:0 wheat_seeds 331:0 redstone 335:0 milk_bucket 337:0 clay_ball
  349:2 tropical_fish 360:0 melon_slice 382:0 glistering_melon_slice 383:57 zombified_piglin_spawn_egg 390:0 flower_pot
  397:3 player_head 418:0 golden_horse_armor 425:0 black_banner`
    .match(/\S+ \S+/g)!
    .map((pair) => pair.split(' ')),
)

const returned = (stack: Params) => plain({ ...stack, nbtData: stack.nbtData || undefined })

describe.each(versions.filter(isNumbered))('the numbered items of %s', (version) => {
  const data = minecraftData(version)
  const mobsWithEggs = /^(5[0-24-9]|6[0-25-8]|9[0-68]|10[01]|120)$/
  /** minecraft-data also lists what no item was: filled flower pots, more logs, and an egg for every entity. */
  const exists = (id: number, damage: number) =>
    id === 383 ? mobsWithEggs.test(String(damage)) : !((id === 390 && damage > 0) || (id === 17 && damage > 3))
  // The later files leave out most variants, which kept their numbers.
  const oldest = minecraftData('1.8.8').items
  const items = data.itemsArray.flatMap(({ id, displayName, variations }) =>
    (variations ?? oldest[id]?.variations ?? [{ metadata: 0, displayName }])
      .filter(({ metadata }) => exists(id, metadata))
      .map(({ metadata, displayName }) => ({ id, damage: metadata, displayName })),
  )

  it('are each the right one in 26.1', () => {
    const link = new Link(version, '26.1')
    const expected = { ...BY_NUMBER, '355:0': version.startsWith('1.12') ? 'white_bed' : 'red_bed' }
    const wrong = items.flatMap(({ id, damage, displayName }) => {
      const shown = minecraftData('26.1').items[link.show(numbered(id, damage)).itemId]
      const name = REWORDED.reduce((words, [old, now]) => words.replace(old, now), displayName)
      const byNumber = expected[`${id}:${damage}`]
      const isRight = byNumber ? shown?.name === byNumber : shown && wordsOf(shown.displayName) === wordsOf(name)
      return isRight ? [] : `${id}:${damage} ${displayName} became ${shown?.name}`
    })
    expect(wrong).toEqual([])
    expect(items.length).toBeGreaterThan(400)
  })

  it.each(['26.1', '1.12.2'].filter((client) => client !== version))('return from %s unchanged', (client) => {
    const link = new Link(version, client)
    const odd = data.itemsArray.map(({ id }) => ({ id, damage: 77 }))
    const sent = [...items, ...odd].map(({ id, damage }) => numbered(id, damage))
    expect(sent.map((stack) => returned(link.give(link.show(stack))))).toEqual(sent.map(returned))
  })
})

const RENAMED: [before: string, old: RegExp, now: string][] = [
  ['1.14', /^sign$/, 'oak_sign'],
  ['1.14', /^stone_slab$/, 'smooth_stone_slab'],
  ['1.14', /^(rose_(?=red)|cactus_|dandelion_)(\w+)/, '$2_dye'],
  ['1.16', /pigman/, 'piglin'],
  ['1.16', /^zombie_piglin/, 'zombified_piglin'],
  ['1.17', /^grass_path$/, 'dirt_path'],
  ['1.20', /^pottery_shard_(\w+)/, '$1_pottery_sherd'],
  ['1.20', /^grass$/, 'short_grass'],
  ['1.20', /^scute$/, 'turtle_scute'],
  ['1.20', /^chain$/, 'iron_chain'],
]

it.each(versions.filter((each) => !isNumbered(each)))('each item of %s is itself in 26.1, and returns', (version) => {
  const link = new Link(version, '26.1')
  const renames = RENAMED.filter(([before]) => peerVersion(version).protocol < peerVersion(before).protocol)
  const items = gameData(version).items.flatMap(({ name }, itemId) => (itemId > 0 ? { name, itemId } : []))
  const results = items.map(({ itemId }) => {
    const shown = link.show({ present: true, itemId, itemCount: 1 })
    const { itemId: id, nbtData } = link.give(shown)
    return [typeIn('26.1', shown), id, nbtData]
  })
  const newName = (name: string) => renames.reduce((each, [, old, now]) => each.replace(old, now), name)
  expect(results).toEqual(items.map(({ name, itemId }) => [newName(name), itemId, undefined]))
})

it.each([
  ['1.9.4', 'PigZombie', 'zombified_piglin'],
  ['1.9.4', 'CaveSpider', 'cave_spider'],
  ['1.10.2', 'PolarBear', 'polar_bear'],
  ['1.10.2', 'EntityHorse', 'horse'],
  ['1.11.2', 'minecraft:evocation_illager', 'evoker'],
  ['1.12.2', 'minecraft:zombie_pigman', 'zombified_piglin'],
  ['1.12.2', 'minecraft:parrot', 'parrot'],
])('an egg of %s names %s in its NBT, in both directions', (version, id, mob) => {
  const egg = numbered(383, 0, `{EntityTag:{id:"${id}"}}`)
  const shown = new Link(version, '26.1').show(egg)
  expect([typeIn('26.1', shown), componentsOf(shown)]).toEqual([`${mob}_spawn_egg`, {}])
  expect(returned(new Link(version, '26.1').give(shown))).toEqual(returned(egg))
})

it.each([
  [0, 373, 'water'],
  [16, 373, 'awkward'],
  [32, 373, 'thick'],
  [8192, 373, 'mundane'],
  [8193, 373, 'regeneration'],
  [8226, 373, 'strong_swiftness'],
  [8259, 373, 'long_fire_resistance'],
  [8270, 373, 'long_invisibility'],
  [16384, 438, 'water'],
  [16421, 438, 'strong_healing'],
  [16452, 438, 'long_poison'],
  [16396, 438, 'harming'],
])('potion %d of 1.8 is item %d with %s, in both directions', (damage, blockId, potion) => {
  const newer = { blockId, itemCount: 1, itemDamage: 0, nbtData: nbt(`{Potion:"minecraft:${potion}"}`) }
  expect(returned(new Link('1.8.8', '1.12.2').show(numbered(373, damage)))).toEqual(returned(newer))
  expect(returned(new Link('1.8.8', '1.12.2').give(newer))).toEqual(returned(numbered(373, damage)))
})

it('shows nothing for an id that was no item, and gives an older server nothing for a newer item', () => {
  const link = new Link('1.8.8', '1.12.2')
  expect([8, 442, 2270, 31_000].map((id) => link.show(numbered(id)).blockId)).toEqual([-1, -1, -1, -1])
  expect(link.give(numbered(443)).blockId).toBe(-1)
})
