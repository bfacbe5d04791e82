import { MAX_STRING_LENGTH } from '../codec/limits'
import { Leg } from '../leg'
import { byte, short } from '../nbt/tag'
import { ProtocolVersion } from '../versions'
import { jsonText } from './codecs'
import { parseOldSnbt, printOldSnbt } from './old-snbt'
import { MAX_SNBT_DEPTH } from './snbt'
import { writeJsonText } from './write'

const leg = (version: string, end: 'client' | 'server') => new Leg(ProtocolVersion.find(version)!, end)

/** In JSON, whichever form the receiver has on the wire. */
function carried(from: string, to: string, sent: unknown) {
  const text = jsonText.decode(typeof sent === 'string' ? sent : JSON.stringify(sent), leg(from, 'server'))
  return JSON.parse(writeJsonText(text, leg(to, 'client'), Infinity))
}

const UUID = '00000001-0000-0002-0000-000300000004'
const hovering = (action: string, value: unknown) => ({ text: 'x', hoverEvent: { action, value } })

describe('translation keys', () => {
  it.each([
    ['1.8', 'tile.stone.granite.name', '1.12.2', 'tile.stone.granite.name'],
    ['1.8', 'tile.stone.granite.name', '1.13', 'block.minecraft.granite'],
    ['1.8', 'item.swordDiamond.name', '26.1', 'item.minecraft.diamond_sword'],
    ['1.8', 'entity.PigZombie.name', '1.15', 'entity.minecraft.zombie_pigman'],
    ['1.8', 'entity.PigZombie.name', '26.1', 'entity.minecraft.zombified_piglin'],
    ['1.8', 'potion.moveSpeed', '1.9', 'effect.moveSpeed'],
    ['1.8', 'potion.moveSpeed', '26.1', 'effect.minecraft.speed'],
    ['1.8', 'tile.bed.noSleep', '26.1', 'block.minecraft.bed.no_sleep'],
    ['1.12.2', 'enchantment.sweeping', '26.1', 'enchantment.minecraft.sweeping_edge'],
    ['1.15', 'death.attack.netherBed.link', '26.1', 'death.attack.badRespawnPoint.link'],
    ['1.16.4', 'block.minecraft.grass_path', '1.17', 'block.minecraft.dirt_path'],
    ['1.8', 'chat.type.text', '26.1', 'chat.type.text'],
    ['1.8', 'of.a.resource.pack', '1.16', 'of.a.resource.pack'],
    ['1.20', 'block.minecraft.granite', '1.8', 'tile.stone.granite.name'],
  ])('%s %s is for %s %s', (from, translate, to, expected) => {
    expect(carried(from, to, { translate })).toEqual({ translate: expected })
  })

  it('keeps a key while the client has it, then gives its words as the pattern, then as the fallback', () => {
    const sent = { translate: 'commands.generic.usage', with: ['/x'] }
    expect(['1.12.2', '1.19.3', '1.19.4'].map((client) => carried('1.8', client, sent))).toEqual([
      sent,
      { translate: 'Usage: %s', with: ['/x'] },
      { ...sent, fallback: 'Usage: %s' },
    ])
  })

  it('does not use a key that has come to take other arguments', () => {
    const { translate, fallback } = carried('1.8', '26.1', { translate: 'gameMode.changed' })
    expect([translate, fallback]).toEqual(['gameMode.changed.before_1.9', 'Your game mode has been updated'])
    expect(carried('1.12.2', '1.13', { translate: 'commands.whitelist.list' }).translate).toContain('out of %s seen')
  })

  it('leaves a key that went after 1.20 to a client that still has it', () => {
    expect(carried('1.8', '1.16', { translate: 'disconnect.closed' })).toEqual({ translate: 'disconnect.closed' })
  })
})

describe('hover events', () => {
  const SWORD_OF_1_8 = '{id:minecraft:diamond_sword,Count:1b,Damage:7s,tag:{ench:[0:{id:16s,lvl:2s}]}}'

  it('reads an item of 1.8', () => {
    expect(carried('1.8', '1.20.5', hovering('show_item', SWORD_OF_1_8)).hoverEvent.contents).toMatchObject({
      id: 'minecraft:diamond_sword',
      components: { 'minecraft:damage': 7, 'minecraft:enchantments': { levels: { 'minecraft:sharpness': 2 } } },
    })
  })

  it.each([
    ['1.11', '{id:"minecraft:wool",Count:2b,Damage:14s,tag:{display:{Lore:[0:"a"]}}}'],
    ['1.12', '{id:"minecraft:wool",Count:2b,Damage:14s,tag:{display:{Lore:["a"]}}}'],
    ['1.13', '{id:"minecraft:red_wool",Count:2b,tag:{display:{Lore:["a"]}}}'],
  ])('writes an item in the SNBT of %s', (client, value) => {
    const sent = hovering('show_item', { text: '{id:35,Damage:14,Count:2,tag:{display:{Lore:[0:"a"]}}}' })
    expect(carried('1.8', client, sent).hoverEvent).toEqual({ action: 'show_item', value })
  })

  it.each([
    ['1.8', `{name:"Al",id:"${UUID}"}`, 'player'],
    ['1.8', `{name:"Al",id:"${UUID}",type:"LavaSlime"}`, 'magma_cube'],
    ['1.12.2', `{name:"Al",id:"${UUID}",type:"minecraft:villager_golem"}`, 'iron_golem'],
    ['1.15', `{name:'{"text":"Al"}',id:"${UUID}",type:"minecraft:zombie_pigman"}`, 'zombified_piglin'],
  ])('reads the entity of %s %s', (server, value, type) => {
    expect(carried(server, '1.16', hovering('show_entity', { text: value })).hoverEvent).toEqual({
      action: 'show_entity',
      contents: { type: `minecraft:${type}`, id: UUID, name: 'Al' },
    })
  })

  it("writes an entity's name as JSON from 1.13 on", () => {
    const sent = hovering('show_entity', `{name:"§cAl",id:"${UUID}"}`)
    expect(['1.12', '1.13'].map((client) => carried('1.8', client, sent).hoverEvent.value)).toEqual([
      `{name:"§cAl",type:"minecraft:player",id:"${UUID}"}`,
      `{name:"{\\"text\\":\\"Al\\",\\"color\\":\\"red\\"}",type:"minecraft:player",id:"${UUID}"}`,
    ])
  })

  it('describes an achievement', () => {
    const { action, value } = carried(
      '1.8',
      '1.12',
      hovering('show_achievement', 'achievement.openInventory'),
    ).hoverEvent
    expect([action, ...value.extra]).toEqual([
      'show_text',
      { translate: 'Taking Inventory', color: 'green' },
      '\n',
      { translate: "Press '%1$s' to open your inventory", with: [{ keybind: 'key.inventory' }] },
    ])
  })

  it('leaves out one that no client could read', () => {
    expect(carried('1.8', '26.1', hovering('show_item', '{id:'))).toEqual({ text: 'x' })
  })
})

it('types in what a click can no longer say', () => {
  const sent = { text: 'x', clickEvent: { action: 'run_command', value: 'yes' } }
  expect(carried('1.8', '1.19', sent)).toEqual(sent)
  expect(carried('1.8', '1.19.1', sent).clickEvent).toEqual({ action: 'suggest_command', value: 'yes' })
  expect(carried('1.8', '26.1', sent).click_event).toEqual({ action: 'suggest_command', command: 'yes' })
})

it('shows the score that an old server filled in', () => {
  const sent = { score: { name: 'Al', objective: 'kills', value: '7' }, bold: true }
  expect(carried('1.12.2', '26.1', sent)).toEqual({ text: '7', bold: true })
})

it('lets a part shed the colour of its parent, and only then makes it white', () => {
  const extra = [{ text: 'b', color: 'reset' }]
  expect(carried('1.8', '26.1', { text: 'a', color: 'red', extra }).extra).toEqual([{ text: 'b', color: 'white' }])
  expect(carried('1.8', '26.1', { text: 'a', extra }).extra).toEqual(['b'])
})

it.each<[string, object, object]>([
  ['1.15', { text: 'a', color: '#FF6060', font: 'alt' }, { text: 'a', color: 'red' }],
  ['1.16', { text: 'a', color: '#FF6060', font: 'alt' }, { text: 'a', color: '#FF6060', font: 'minecraft:alt' }],
  ['1.11', { keybind: 'key.jump' }, { translate: 'key.jump' }],
  ['1.13', { nbt: 'Pos', entity: '@s' }, { text: '' }],
  ['1.19.3', { translate: 'custom', fallback: 'Hi' }, { translate: 'Hi' }],
  ['1.15', { text: 'x', hoverEvent: { action: 'show_text', contents: 'a' } }, hovering('show_text', 'a')],
  [
    '1.14',
    { text: 'x', clickEvent: { action: 'copy_to_clipboard', value: 'a' } },
    { text: 'x', clickEvent: { action: 'suggest_command', value: 'a' } },
  ],
])('writes for %s %j', (client, sent, expected) => expect(carried('1.20', client, sent)).toEqual(expected))

it('keeps within the shorter strings of old clients', () => {
  const { length } = jsonText.encode('x'.repeat(40_000), leg('1.12.2', 'client'))
  expect(length).toBeLessThanOrEqual(MAX_STRING_LENGTH)
  expect(length).toBeGreaterThan(MAX_STRING_LENGTH * 0.8)
})

describe('SNBT before 1.12', () => {
  it('is read and written', () => {
    const tag = parseOldSnbt('{ a b: c:d e, list:[0:1b,1:2b,], ints:[1,2,], "q":"\\"\\n", s:3s}')!
    const expected = { 'a b': 'c:d e', list: [byte(1), byte(2)], ints: Int32Array.of(1, 2), q: '"\\n', s: short(3) }
    expect({ ...(tag as object) }).toEqual(expected)
    expect(printOldSnbt(tag)).toBe('{a b:"c:d e",list:[0:1b,1:2b],ints:[1,2],q:"\\"\\\\n",s:3s}')
  })

  it.each(['{a', '{a:"b', '[1', '{a:1]', '['.repeat(MAX_SNBT_DEPTH + 2) + ']'.repeat(MAX_SNBT_DEPTH + 2)])(
    'is malformed in case %#',
    (source) => expect(parseOldSnbt(source)).toBeUndefined(),
  )
})
