import { gameData, type Params } from '@viahost/testkit'
import { componentsOf, idOf, Link, nbt, plain } from './link.fixture'
import { numbered, typeIn } from './older-items.fixture'

const flat = (version: string, type: string, snbt: string): Params => ({
  present: true,
  itemId: gameData(version).idOf('item', type),
  itemCount: 1,
  nbtData: nbt(snbt),
})

/** Names and lore are parsed, since the order of their members is free. */
function tagOf({ nbtData }: Params) {
  const parsed = (_: string, value: unknown) =>
    typeof value === 'string' && value.startsWith('{') ? JSON.parse(value) : value
  return (
    nbtData &&
    JSON.parse(
      JSON.stringify(plain(nbtData), (_, v) => (typeof v === 'bigint' ? `${v}` : v)),
      parsed,
    )
  )
}

const json = (text: object) => `'${JSON.stringify(text)}'`
/** Its name is never shown, and comes of its id. */
const MODIFIER = 'minecraft:00000001-0000-0002-ffff-fffffffffffe'
const GOLD = { text: 'Edge', color: 'gold', italic: false }

/** Each is the same item in an older version and in a newer one. */
const PAIRS: [what: string, older: string, old: Params, newer: string, type: string, snbt: string][] = [
  ['wear', '1.8.8', numbered(276, 300), '1.20.1', 'diamond_sword', '{Damage:300}'],
  ["a map's number", '1.8.8', numbered(358, 12), '1.13.2', 'filled_map', '{map:12}'],
  ['the first map', '1.12.2', numbered(358, 0), '1.20.1', 'filled_map', '{map:0}'],
  [
    'enchantments',
    '1.12.2',
    numbered(276, 0, '{ench:[{id:16s,lvl:5s},{id:22s,lvl:1s},{id:70s,lvl:1s}]}'),
    '1.13',
    'diamond_sword',
    `{Damage:0,Enchantments:[{id:"minecraft:sharpness",lvl:5s},{id:"minecraft:sweeping",lvl:1s},
      {id:"minecraft:mending",lvl:1s}]}`,
  ],
  [
    'stored enchantments',
    '1.8.8',
    numbered(403, 0, '{StoredEnchantments:[{id:51s,lvl:1s}]}'),
    '1.16.5',
    'enchanted_book',
    '{StoredEnchantments:[{id:"minecraft:infinity",lvl:1s}]}',
  ],
  [
    'a name, and lore that is still plain',
    '1.12.2',
    numbered(280, 0, '{display:{Name:"§6Edge",Lore:["§6Edge"]}}'),
    '1.13.2',
    'stick',
    `{display:{Name:${json(GOLD)},Lore:["§6Edge"]}}`,
  ],
  [
    'lore',
    '1.13.2',
    flat('1.13.2', 'stick', '{display:{Lore:["§6Edge"]}}'),
    '1.14.4',
    'stick',
    `{display:{Lore:[${json(GOLD)}]}}`,
  ],
  [
    "a banner's colours",
    '1.12.2',
    numbered(425, 1, '{BlockEntityTag:{Patterns:[{Pattern:"cre",Color:0}]}}'),
    '1.20.1',
    'red_banner',
    '{BlockEntityTag:{Patterns:[{Pattern:"cre",Color:15}]}}',
  ],
  [
    "a shield's colour",
    '1.12.2',
    numbered(442, 0, '{BlockEntityTag:{Base:4}}'),
    '1.20.1',
    'shield',
    '{Damage:0,BlockEntityTag:{Base:11}}',
  ],
  [
    "a head's owner",
    '1.8.8',
    numbered(397, 3, '{SkullOwner:{Id:"00000001-0000-0002-0000-0003ffffffff",Properties:{textures:[{Value:"e30="}]}}}'),
    '1.16.5',
    'player_head',
    '{SkullOwner:{Id:[I;1,2,3,-1],Properties:{textures:[{Value:"e30="}]}}}',
  ],
  [
    'a modifier',
    '1.15.2',
    flat(
      '1.15.2',
      'stick',
      `{AttributeModifiers:[{AttributeName:"generic.maxHealth",Name:"${MODIFIER}",Amount:2d,Operation:1,Slot:"head",
        UUIDMost:4294967298L,UUIDLeast:-2L}]}`,
    ),
    '1.16.5',
    'stick',
    `{AttributeModifiers:[{AttributeName:"minecraft:generic.max_health",Name:"${MODIFIER}",Amount:2d,Operation:1,Slot:"head",
      UUID:[I;1,2,-1,-2]}]}`,
  ],
  [
    'the contents of a box',
    '1.12.2',
    numbered(219, 0, '{BlockEntityTag:{Items:[{Slot:3b,id:"minecraft:dye",Count:9b,Damage:4s}]}}'),
    '1.20.1',
    'white_shulker_box',
    '{BlockEntityTag:{Items:[{Slot:3b,id:"minecraft:lapis_lazuli",Count:9b}]}}',
  ],
  [
    'the blocks that it may break',
    '1.12.2',
    numbered(280, 0, '{CanDestroy:["minecraft:web","minecraft:carrots"]}'),
    '1.20.1',
    'stick',
    '{CanDestroy:["minecraft:cobweb","minecraft:carrots"]}',
  ],
  [
    "a potion's own effects",
    '1.12.2',
    numbered(373, 0, '{CustomPotionEffects:[{Id:25,Amplifier:1b,Duration:40,ShowIcon:1b}]}'),
    '1.20.2',
    'potion',
    '{custom_potion_effects:[{id:"minecraft:levitation",amplifier:1b,duration:40,show_icon:1b}]}',
  ],
]

describe.each(PAIRS)('%s', (_, older, old, newer, type, snbt) => {
  const current = flat(newer, type, snbt)

  it(`goes from ${older} to ${newer}`, () => {
    const shown = new Link(older, newer).show(old)
    expect([typeIn(newer, shown), tagOf(shown)]).toEqual([type, tagOf(current)])
  })

  it('goes back from a client that was never sent it', () => {
    const given = new Link(older, newer).give(current)
    expect({ ...given, nbtData: tagOf(given) }).toEqual({ ...old, nbtData: tagOf(old) })
  })
})

const in26 = (version: string, stack: Params) => componentsOf(new Link(version, '26.1').show(stack))

it('keeps the glint of an empty list in 1.8, and of an unknown enchantment', () => {
  for (const ench of ['[]', '[{id:99s,lvl:1s}]'])
    expect(in26('1.8.8', numbered(280, 0, `{ench:${ench}}`))).toEqual({ enchantment_glint_override: true })
  expect(in26('1.12.2', numbered(280, 0, '{ench:[]}'))).not.toHaveProperty('enchantment_glint_override')
})

it("takes a banner's colour from its NBT until 1.11", () => {
  const banner = numbered(425, 0, '{BlockEntityTag:{Base:4}}')
  expect(['1.8.8', '1.12.2'].map((version) => typeIn('26.1', new Link(version, '26.1').show(banner)))).toEqual([
    'blue_banner',
    'black_banner',
  ])
})

it('names an explorer map by its key, and lets a tool break every variant of a block', () => {
  const map = in26('1.12.2', numbered(358, 3, '{display:{LocName:"filled_map.mansion"}}'))
  expect(map).toMatchObject({ map_id: 3, custom_name: { translate: 'filled_map.mansion' } })
  const tool = new Link('1.8.8', '1.20.1').show(numbered(280, 0, '{CanDestroy:["sand"]}'))
  expect(tagOf(tool)).toEqual({ CanDestroy: ['minecraft:sand', 'minecraft:red_sand'] })
})

it('reads the pages of 1.8, which need not be JSON', () => {
  const book = numbered(387, 0, `{title:"T",author:"A",pages:["Two words",'{text:"Loose"}']}`)
  const { pages } = in26('1.8.8', book).written_book_content
  expect(pages.map(({ content }) => content)).toEqual(['Two words', 'Loose'])
})

const MESSY = [
  '{ench:[{id:16s,lvl:1s},{id:99s,lvl:0s}],display:{Name:"§1§2§3Edge",Lore:["§0§0"]},HideFlags:63,plugin:{id:7L}}',
  '{ench:[{id:16s,lvl:1s},{id:98s,lvl:0s}],display:{Name:"§4§2§3Edge",Lore:["§0§1"]},HideFlags:63,plugin:{id:7L}}',
  '{ench:"no",display:7,AttributeModifiers:[1,2],SkullOwner:[],CanDestroy:{},BlockEntityTag:{Patterns:3,Base:"x"}}',
  '{display:{Name:5,Lore:[[]]},AttributeModifiers:[{UUIDMost:"a"}],EntityTag:[],Damage:9,Enchantments:[]}',
  '{}',
]

it.each(['1.9.4', '1.12.2', '1.13', '1.16.5', '1.20.1', '26.1'])('returns odd NBT from %s as it was', (client) => {
  const link = new Link('1.8.8', client)
  const sent = [276, 383, 397, 425].flatMap((id) => MESSY.map((snbt) => numbered(id, 3, snbt)))
  const back = sent.map((stack) => link.show(stack)).map((shown) => link.give(shown))
  expect(back).toEqual(sent)
})

it('gives 26.1 the enchantment that the number stood for', () => {
  const { enchantments } = in26('1.8.8', numbered(261, 0, '{ench:[{id:48s,lvl:2s}]}'))
  expect(enchantments.enchantments).toEqual([{ id: idOf('26.1', 'enchantment', 'power'), level: 2 }])
})
