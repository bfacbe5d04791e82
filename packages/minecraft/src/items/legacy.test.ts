import { gameData } from '@viahost/testkit'
import { legacyType } from './legacy-types'
import { componentsOf, idOf, Link, nbtStack, plain, stackOf, VERSIONS } from './link.fixture'

const id = (registry: string, name: string) => idOf('26.1', registry, name)
const shown = (type: string, snbt?: string, server = '1.20.3', client = '26.1', count = 1) =>
  componentsOf(new Link(server, client).show(nbtStack(server, type, snbt, count)))
const levels = (name: string, level: number) => ({ enchantments: [{ id: id('enchantment', name), level }] })
const inner = (type: string, itemCount: number) => ({ itemId: id('item', type), itemCount })
const strength = {
  id: 4,
  details: { amplifier: 2, duration: 600, ambient: false, showParticles: false, showIcon: false },
}
const UUID = '[I;1,2,3,-1]'

/** An item's type and NBT as a 1.20.4 server writes them, and what a 26.1 client must get. */
const ITEMS: [string, string, object][] = [
  ['bow', '{Damage:7,RepairCost:3,Unbreakable:1b}', { damage: 7, repair_cost: 3, unbreakable: true }],
  [
    'stick',
    `{display:{Name:'{"text":"Wand","italic":false}',Lore:['{"text":"One"}','{"text":"Two","color":"red"}']},CustomModelData:12,plugin:{id:5L}}`,
    {
      custom_name: { text: 'Wand', italic: 0 },
      lore: ['One', { text: 'Two', color: 'red' }],
      custom_model_data: { floats: [12] },
      custom_data: { plugin: { id: 5 } },
    },
  ],
  [
    'iron_sword',
    '{Damage:0,Enchantments:[{id:"minecraft:sweeping",lvl:3s}]}',
    { enchantments: levels('sweeping_edge', 3) },
  ],
  [
    'enchanted_book',
    '{StoredEnchantments:[{id:"minecraft:mending",lvl:1s}]}',
    { stored_enchantments: levels('mending', 1) },
  ],
  ['stick', '{Enchantments:[{}]}', { enchantment_glint_override: true }],
  [
    'leather_boots',
    '{Damage:0,display:{color:255},Trim:{material:"minecraft:gold",pattern:"minecraft:vex"},HideFlags:66}',
    {
      dyed_color: 255,
      trim: {
        material: { materialId: id('trim_material', 'gold') },
        pattern: { patternId: id('trim_pattern', 'vex') },
      },
      tooltip_display: {
        hideTooltip: false,
        hiddenComponents: ['attribute_modifiers', 'dyed_color'].map((name) =>
          new Link('26.1', '26.1').client.idOf('data_component_type', name),
        ),
      },
    },
  ],
  [
    'stick',
    `{AttributeModifiers:[{AttributeName:"minecraft:generic.armor",UUID:${UUID},Name:"minecraft:00000001-0000-0002-0000-0003ffffffff",Amount:2.5d,Operation:1,Slot:"offhand"}]}`,
    {
      attribute_modifiers: [
        {
          name: 'minecraft:00000001-0000-0002-0000-0003ffffffff',
          value: 2.5,
          operation: 'multiply_base',
          slot: 'off_hand',
        },
      ],
    },
  ],
  [
    'stone',
    '{CanPlaceOn:["minecraft:furnace[lit=true]{Lock:\\"a\\"}"]}',
    {
      can_place_on: {
        predicates: [
          {
            blockSet: { blockIds: [id('block', 'furnace')] },
            properties: [{ name: 'lit', value: { exactValue: 'true' } }],
            nbt: { Lock: 'a' },
          },
        ],
      },
    },
  ],
  [
    'potion',
    '{Potion:"minecraft:strong_healing",CustomPotionColor:9,custom_potion_effects:[{id:"minecraft:strength",amplifier:2b,duration:600,show_particles:0b,show_icon:0b}]}',
    { potion_contents: { potionId: 25, customColor: 9, customEffects: [strength] } },
  ],
  [
    'suspicious_stew',
    '{effects:[{id:"minecraft:blindness",duration:100}]}',
    { suspicious_stew_effects: { effects: [{ effect: 14, duration: 100 }] } },
  ],
  [
    'writable_book',
    '{pages:["a","b"],filtered_pages:{1:"*"}}',
    { writable_book_content: { pages: [{ content: 'a' }, { content: 'b', filteredContent: '*' }] } },
  ],
  [
    'written_book',
    `{title:"T",author:"A",generation:1,resolved:1b,pages:['{"text":"p"}']}`,
    { written_book_content: { rawTitle: 'T', author: 'A', generation: 1, resolved: true, pages: [{ content: 'p' }] } },
  ],
  [
    'firework_rocket',
    '{Fireworks:{Flight:2b,Explosions:[{Type:3b,Colors:[I;1,2],FadeColors:[I;3],Trail:1b}]}}',
    {
      fireworks: {
        flightDuration: 2,
        explosions: [{ shape: 'creeper', colors: [1, 2], fadeColors: [3], hasTrail: true, hasTwinkle: false }],
      },
    },
  ],
  [
    'firework_star',
    '{Explosion:{Type:1b,Flicker:1b}}',
    { firework_explosion: { shape: 'large_ball', hasTwinkle: true } },
  ],
  [
    'player_head',
    `{SkullOwner:{Name:"Alex",Id:${UUID},Properties:{textures:[{Value:"dGV4",Signature:"c2ln"}]}}}`,
    {
      profile: {
        name: 'Alex',
        uuid: '00000001-0000-0002-0000-0003ffffffff',
        properties: [{ name: 'textures', value: 'dGV4', signature: 'c2ln' }],
      },
    },
  ],
  [
    'shield',
    '{Damage:0,BlockEntityTag:{Base:14,Patterns:[{Pattern:"rd",Color:3}]}}',
    {
      base_color: 'red',
      banner_patterns: { layers: [{ pattern: { patternId: id('banner_pattern', 'diagonal_up_right') }, colorId: 3 }] },
    },
  ],
  [
    'shulker_box',
    '{BlockEntityTag:{Lock:"key",Items:[{Slot:1b,id:"minecraft:scute",Count:5b}]}}',
    {
      container: { contents: [undefined, inner('turtle_scute', 5)] },
      lock: { components: { 'minecraft:custom_name': 'key' } },
    },
  ],
  [
    'chest',
    '{BlockEntityTag:{LootTable:"minecraft:a",LootTableSeed:4L}}',
    { container_loot: { loot_table: 'minecraft:a', seed: 4 } },
  ],
  [
    'decorated_pot',
    '{BlockEntityTag:{sherds:["minecraft:brick","minecraft:heart_pottery_sherd"]}}',
    { pot_decorations: { decorations: [id('item', 'brick'), id('item', 'heart_pottery_sherd')] } },
  ],
  [
    'bee_nest',
    '{BlockStateTag:{honey_level:"5"},BlockEntityTag:{Bees:[{EntityData:{id:"minecraft:bee"},TicksInHive:1,MinOccupationTicks:2}]}}',
    {
      block_state: { properties: [{ name: 'honey_level', value: '5' }] },
      bees: { bees: [{ type: id('entity_type', 'bee'), ticksInHive: 1, minTicksInHive: 2 }] },
    },
  ],
  [
    'spawner',
    '{BlockEntityTag:{id:"minecraft:mob_spawner",SpawnData:{entity:{id:"minecraft:pig"}}}}',
    { block_entity_data: { type: 9, data: { SpawnData: { entity: { id: 'minecraft:pig' } } } } },
  ],
  [
    'crossbow',
    '{Damage:0,Charged:1b,ChargedProjectiles:[{id:"minecraft:arrow",Count:1b}]}',
    { charged_projectiles: { projectiles: [inner('arrow', 1)] } },
  ],
  ['bundle', '{Items:[{id:"minecraft:dirt",Count:9b}]}', { bundle_contents: { contents: [inner('dirt', 9)] } }],
  [
    'filled_map',
    '{map:3,display:{MapColor:7},Decorations:[{id:"+",type:9b,x:1d,z:2d,rot:180d}]}',
    { map_id: 3, map_color: 7, map_decorations: { '+': { type: 'minecraft:monument', x: 1, z: 2, rotation: 180 } } },
  ],
  [
    'compass',
    '{LodestonePos:{X:1,Y:2,Z:3},LodestoneDimension:"minecraft:the_end",LodestoneTracked:1b}',
    {
      lodestone_tracker: {
        globalPosition: { dimensionName: 'minecraft:the_end', location: { x: 1, y: 2, z: 3 } },
        tracked: true,
      },
    },
  ],
  [
    'goat_horn',
    '{instrument:"minecraft:yearn_goat_horn"}',
    { instrument: { instrumentId: id('instrument', 'yearn_goat_horn') } },
  ],
  [
    'painting',
    '{EntityTag:{id:"minecraft:painting",variant:"minecraft:wither"}}',
    {
      entity_data: { type: id('entity_type', 'painting') },
      'painting/variant': { variantId: id('painting_variant', 'wither') },
    },
  ],
  [
    'tropical_fish_bucket',
    `{BucketVariantTag:${0x0e010301}}`,
    {
      bucket_entity_data: { BucketVariantTag: 0x0e010301 },
      'tropical_fish/pattern': 0x0301,
      'tropical_fish/base_color': 'orange',
      'tropical_fish/pattern_color': 'red',
    },
  ],
  ['knowledge_book', '{Recipes:["minecraft:stick"]}', { recipes: ['minecraft:stick'] }],
  [
    'debug_stick',
    '{DebugProperty:{"minecraft:chain":"axis"}}',
    { debug_stick_state: { 'minecraft:iron_chain': 'axis' } },
  ],
]

describe.each(ITEMS)('%s %s', (type, snbt, expected) => {
  const sent = nbtStack('1.20.3', type, snbt)

  it('reaches 26.1 as these components and no others', () => {
    expect(shown(type, snbt)).toMatchObject(expected)
    expect(Object.keys(shown(type, snbt)).sort()).toEqual(Object.keys(expected).sort())
  })

  it('converts back to the same NBT from any client that was never sent it', () => {
    for (const client of VERSIONS.slice(VERSIONS.indexOf('1.20.5'))) {
      const returned = new Link('1.20.3', client).give(new Link('1.20.3', client).show(sent))
      const unnamed = (stack: object) =>
        JSON.parse(JSON.stringify(plain(stack)).replace(/"Name":"minecraft:[^"]*",/, ''))
      expect([client, unnamed(returned)]).toEqual([client, unnamed(sent)])
    }
  })
})

it('reads the numbered effects of 1.20, and spells them out for 1.20.2', () => {
  const potion = '{CustomPotionEffects:[{Id:5,Amplifier:2b,Duration:600,ShowParticles:0b}]}'
  expect(shown('potion', potion, '1.20').potion_contents.customEffects).toMatchObject([strength])
  const stew = new Link('1.20', '1.20.2').show(
    nbtStack('1.20', 'suspicious_stew', '{Effects:[{EffectId:15,EffectDuration:9}]}'),
  )
  expect(plain(stew.nbtData)).toEqual({ effects: [{ id: 'minecraft:blindness', duration: 9 }] })
})

it("keeps to vanilla's bounds", () => {
  const many = (entry: string, count: number) => `[${Array(count).fill(entry)}]`
  expect(shown('stone', `{display:{Lore:${many('"a"', 300)}}}`).lore).toHaveLength(256)
  const { pages } = shown('writable_book', `{pages:${many('x'.repeat(2000), 101)}}`).writable_book_content
  expect([pages.length, pages[0].content.length]).toEqual([100, 1024])
  expect(shown('written_book', `{title:${'x'.repeat(40)},generation:9}`).written_book_content).toMatchObject({
    rawTitle: 'x'.repeat(32),
    generation: 3,
  })
  expect(shown('stick', '{Enchantments:[{id:"power",lvl:32767s},{id:"power",lvl:999},{id:"flame",lvl:0}]}')).toEqual({
    enchantments: levels('power', 255),
  })
  expect(shown('player_head', '{SkullOwner:{Name:"not a name"}}').profile.name).toBeUndefined()
})

it('gives an oversized stack its own maximum, and the server its count back', () => {
  expect(shown('ender_pearl', undefined, '1.20', '26.1', 17)).toEqual({ max_stack_size: 17 })
  const link = new Link('1.20', '1.21')
  const received = link.show(nbtStack('1.20', 'stone', undefined, 127))
  expect([received.itemCount, componentsOf(received)]).toEqual([99, { max_stack_size: 99 }])
  expect(link.give(received).itemCount).toBe(127)
})

it('knows the stack size of every item of 1.20.4', () => {
  for (const { name, stackSize } of gameData('1.20.3').items.filter(({ name }) => name !== 'air')) {
    expect([name, legacyType(name).stackSize]).toEqual([name, stackSize])
  }
})

it('makes up for defaults that changed', () => {
  expect(shown('firework_rocket')).toEqual({ fireworks: { flightDuration: 0, explosions: [] } })
  expect(shown('firework_rocket', '{Fireworks:{Flight:1b}}')).toEqual({})
  expect(shown('iron_sword', '{Damage:0}')).toEqual({})
  const created = (type: string) => plain(new Link('1.20', '26.1').give(stackOf('26.1', type)).nbtData)
  expect(created('firework_rocket')).toEqual({ Fireworks: { Flight: 1 } })
  expect(created('goat_horn')).toEqual({ instrument: 'minecraft:ponder_goat_horn' })
  expect(created('iron_sword')).toEqual({ Damage: 0 })
})

it('allows no block for a tag that the client was not sent', () => {
  expect(shown('stick', '{CanDestroy:["#plugin:ores"]}').can_break.predicates).toMatchObject([
    { blockSet: { blockIds: [] } },
  ])
})

it('survives junk in every place, and gives it back unchanged', () => {
  const JUNK = [
    '"x"',
    '""',
    '-1',
    '300L',
    '1.5f',
    '[]',
    '{}',
    '[I;1]',
    '[B;1b]',
    '["§ [",""]',
    '[{id:1}]',
    '[[]]',
    '{id:"Bad Id",X:"1"}',
  ]
  let seed = 1
  const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below
  for (const [server, client] of [
    ['1.20', '26.1'],
    ['1.20.3', '1.20.5'],
    ['1.20.2', '1.21.4'],
    ['1.20', '1.20.3'],
  ]) {
    const link = new Link(server, client)
    for (const [type, snbt] of ITEMS) {
      const keys = [...snbt.matchAll(/[{,]\w+:/g)].filter(
        ({ index }) => snbt.slice(0, index).split(/['"]/).length % 2 === 1,
      )
      for (const { 0: key, index } of keys) {
        const broken = `${snbt.slice(0, index)}${key}${JUNK[random(JUNK.length)]},was:${snbt.slice(index + key.length)}`
        const sent = nbtStack(server, type, broken)
        const where = `${client} ${broken}`
        expect({ [where]: plain(link.give(link.show(sent))) }).toEqual({ [where]: plain(sent) })
      }
    }
  }
})
