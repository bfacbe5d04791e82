import { toTag } from '@viahost/testkit'
import { legOf, Link, nbt, plain, VERSIONS } from '../items/link.fixture'
import { byte, double, float, short } from '../nbt/tag'
import { ProtocolVersion } from '../versions'
import { dialog, nbtText } from './codecs'
import { MAX_TEXT_DEPTH } from './read'
import { MAX_SNBT_DEPTH, parseSnbt, printSnbt } from './snbt'
import { plainText } from './text'

const isJson = (version: string) => ['1.20', '1.20.2'].includes(version)

function carried(server: string, client: string, sent: unknown) {
  const content = isJson(server)
    ? typeof sent === 'string'
      ? sent
      : JSON.stringify(sent)
    : typeof sent === 'string'
      ? nbt(sent)
      : toTag(sent)
  const received = new Link(server, client).down('system_chat', { content, isActionBar: false }).content
  return isJson(client) ? JSON.parse(received) : plain(received)
}
const fromJson = (sent: unknown, client = '26.1') => carried('1.20', client, sent)
const UUID = '00000001-0000-0002-0000-000300000004'

it.each<[unknown, unknown]>([
  ['"a"', 'a'],
  ['5', '5'],
  ['null', ''],
  ['', ''],
  ['[]', ''],
  ['not JSON at all', 'not JSON at all'],
  ['{"text":', '{"text":'],
  ["{text:'a', bold:true,}", { text: 'a', bold: 1 }],
  ['{"text":"a\nb"} trailing', 'a\nb'],
  [[{ text: 'a', color: 'red', extra: ['b'] }, 'c', 7], { text: 'a', color: 'red', extra: ['b', 'c', '7'] }],
  [
    { text: 1, extra: [], bold: 'true', italic: null },
    { text: '1', bold: 1 },
  ],
  [{ extra: ['a', { text: 'b', color: '#f0' }] }, { text: '', extra: ['a', { text: 'b', color: '#0000F0' }] }],
  [{ text: 'a', color: 'reset', font: 'Not An Id' }, 'a'],
  [
    { translate: 'k', with: [1, true, 1.5, { text: 'a' }] },
    { translate: 'k', with: [1, 'true', '1.5', 'a'] },
  ],
  [
    { selector: '@a[broken', color: 'red' },
    { text: '@a[broken', color: 'red' },
  ],
  [{ keybind: 'key.jump' }, { keybind: 'key.jump' }],
])('reads the JSON %j', (json, expected) => {
  expect(fromJson(json)).toEqual(expected)
})

it.each<[string, string, object | undefined]>([
  ['open_url', 'https://example.org/a b|[c]?q=%#x#y', { url: 'https://example.org/a%20b%7C%5Bc%5D?q=%25#x%23y' }],
  ['open_url', 'http://[::1]:80/%20', { url: 'http://[::1]:80/%20' }],
  ['open_url', 'example.org', undefined],
  ['open_file', '/file', undefined],
  ['run_command', '/say §ahi\n', { command: '/say ahi' }],
  ['change_page', '3', { page: 3 }],
  ['change_page', '0', { page: 1 }],
  ['change_page', 'next', undefined],
  ['copy_to_clipboard', '§', { value: '§' }],
])('mends the click %s %j', (action, value, expected) => {
  expect(fromJson({ text: 'a', clickEvent: { action, value } })).toEqual(
    expected ? { text: 'a', click_event: { action, ...expected } } : 'a',
  )
})

it('spells clicks for older clients, and leaves out those that they lack', () => {
  const clicked = (click_event: object) => carried('26.1', '1.21.4', { text: 'a', click_event }).clickEvent
  expect(clicked({ action: 'change_page', page: 2 })).toEqual({ action: 'change_page', value: '2' })
  expect(clicked({ action: 'run_command', command: 'help' })).toEqual({ action: 'run_command', value: '/help' })
  expect(clicked({ action: 'custom', id: 'a:b' })).toBeUndefined()
})

describe('a tooltip', () => {
  const hovered = (hoverEvent: object, client: string) => {
    const text = fromJson({ text: 'a', hoverEvent }, client)
    return text.hover_event ?? text.hoverEvent
  }
  const tag = `{Damage:2,Enchantments:[{id:"minecraft:sweeping",lvl:1s}],HideFlags:1,display:{Name:'{"text":"Edge","bold":true}'}}`
  const sword = { action: 'show_item', contents: { id: 'minecraft:iron_sword', tag } }
  const in1_21 = {
    'minecraft:damage': 2,
    'minecraft:enchantments': { levels: { 'minecraft:sweeping_edge': 1 }, show_in_tooltip: 0 },
    'minecraft:custom_name': '{"text":"Edge","bold":true}',
  }
  const in26_1 = {
    'minecraft:damage': 2,
    'minecraft:enchantments': { 'minecraft:sweeping_edge': 1 },
    'minecraft:tooltip_display': { hidden_components: ['minecraft:enchantments'] },
    'minecraft:custom_name': { text: 'Edge', bold: 1 },
  }
  const stack = { id: 'minecraft:iron_sword', count: 1 }

  it("shows an item in each version's format", () => {
    expect(parseSnbt(hovered(sword, '1.20.3').contents.tag)).toEqual(parseSnbt(tag))
    expect(hovered(sword, '1.21').contents).toEqual({ ...stack, components: in1_21 })
    expect(hovered(sword, '26.1')).toEqual({ action: 'show_item', ...stack, components: in26_1 })
    const old = { text: 'a', hoverEvent: { action: 'show_item', contents: { ...stack, components: in1_21 } } }
    expect(carried('1.21', '26.1', old).hover_event.components).toEqual(in26_1)
  })

  it('reads the oldest spelling, with SNBT under value', () => {
    expect(hovered({ action: 'show_text', value: ['b'] }, '26.1')).toEqual({ action: 'show_text', value: 'b' })
    expect(hovered({ action: 'show_item', value: { text: '{id:"grass",Count:3b}' } }, '26.1')).toEqual({
      action: 'show_item',
      id: 'minecraft:short_grass',
      count: 3,
    })
    expect(
      hovered({ action: 'show_entity', value: `{type:"potion",id:"1-0-2-0-300000004",name:'"P"'}` }, '26.1'),
    ).toEqual({
      action: 'show_entity',
      id: 'minecraft:splash_potion',
      uuid: [1, 2, 3, 4],
      name: 'P',
    })
  })

  it('shows the name of an entity whose type the client lacks', () => {
    const breeze = { text: 'a', hover_event: { action: 'show_entity', id: 'breeze', uuid: UUID, name: 'Gust' } }
    expect(carried('26.1', '1.21', breeze).hoverEvent.contents).toEqual({
      type: 'minecraft:breeze',
      id: UUID,
      name: 'Gust',
    })
    expect(carried('26.1', '1.20', breeze).hoverEvent).toEqual({ action: 'show_text', contents: 'Gust' })
  })

  it.each([{ contents: 'minecraft:air' }, { contents: { id: 'no:such' } }, { value: '{broken' }, {}])(
    'is left out for the item %j',
    (body) => {
      expect(hovered({ action: 'show_item', ...body }, '26.1')).toBeUndefined()
    },
  )
})

it('follows translation keys that were renamed, and gives the lost ones a fallback', () => {
  expect(fromJson({ translate: 'block.minecraft.chain' })).toEqual({ translate: 'block.minecraft.iron_chain' })
  expect(fromJson({ translate: 'attribute.name.generic.armor' }, '1.21')).toEqual({
    translate: 'attribute.name.generic.armor',
  })
  expect(fromJson({ translate: 'attribute.name.generic.armor' }, '1.21.2')).toEqual({
    translate: 'attribute.name.armor',
  })
  expect(carried('26.1', '1.20', { translate: 'item.minecraft.turtle_scute' })).toEqual({
    translate: 'item.minecraft.scute',
  })
  expect(fromJson({ translate: 'disconnect.kicked' }).fallback).toBe('You were kicked')
})

it('has a key for each block, item, entity and enchantment that was renamed', () => {
  const newest = ProtocolVersion.v26_1.data
  let renamed = 0
  for (const version of VERSIONS) {
    const leg = legOf(version, 'server')
    for (const [registry, prefix] of Object.entries({
      block: 'block',
      item: 'item',
      entity_type: 'entity',
      enchantment: 'enchantment',
    })) {
      for (const name of leg.registry(registry).names) {
        const own = leg.registry(registry).spell(name).replace(':', '.')
        if (own === `minecraft.${name}` || (registry === 'item' && newest.registry('block')!.has(name))) continue
        renamed++
        expect(nbtText.decode({ translate: `${prefix}.${own}` }, leg)).toEqual({
          translate: `${prefix}.minecraft.${name}`,
        })
      }
    }
  }
  expect(renamed).toBeGreaterThan(10)
})

it('keeps every word of text that is too long or too deep for NBT', () => {
  const long = '€😀'.repeat(20_000)
  expect(plainText(fromJson({ text: long, extra: ['!'] }))).toBe(`${long}!`)
  const levels = MAX_TEXT_DEPTH * 20
  const deep = '{"text":"a","extra":['.repeat(levels) + '"b"' + ']}'.repeat(levels)
  expect(plainText(fromJson(deep))).toBe(`${'a'.repeat(levels)}b`)
})

it('reads lists of mixed types, and shows an older client the fallback of a sprite', () => {
  expect(carried('1.21', '1.20', '{translate:"k",with:[{"":1},{text:"a",bold:1b}]}')).toEqual({
    translate: 'k',
    with: [1, { text: 'a', bold: true }],
  })
  expect(carried('1.21', '1.20', '{translate:"k",with:[I;1,2]}').with).toEqual([1, 2])
  expect(carried('26.1', '1.21.7', { sprite: 'block/stone', fallback: 'Stone' })).toEqual({ text: 'Stone' })
})

it('converts the items of a dialog', () => {
  const body = (id: string) => ({
    type: 'notice',
    title: 'T',
    body: [{ type: 'item', item: { id, count: 1 } }],
    pause: byte(0),
  })
  const canonical = dialog.decode(body('minecraft:chain'), legOf('1.21.6', 'server'))
  expect(dialog.encode(canonical, legOf('26.1', 'client'))).toEqual(body('minecraft:iron_chain'))
})

it('passes text undecoded only towards a version that reads it alike', () => {
  const same = (sender: string, receiver: string) =>
    nbtText.same!(ProtocolVersion.find(sender)!, ProtocolVersion.find(receiver)!)
  expect([
    same('1.21.5', '1.21.7'),
    same('1.21.7', '1.21.5'),
    same('1.21.4', '1.21.5'),
    same('1.21.7', '1.21.9'),
  ]).toEqual([true, false, false, false])
})

it('parses and prints each type of SNBT', () => {
  const snbt = '{a:1b,b:-2s,c:3,d:4L,e:0.5f,f:6d,"g h":"\\"\\\\",i:[B;1b],j:[I;2],k:[L;3L],l:[{}]}'
  const arrays = { i: Int8Array.of(1), j: Int32Array.of(2), k: BigInt64Array.of(3n) }
  const tag = { a: byte(1), b: short(-2), c: 3, d: 4n, e: float(0.5), f: double(6), 'g h': '"\\', ...arrays, l: [{}] }
  expect(parseSnbt(snbt)).toEqual(tag)
  expect(printSnbt(tag)).toBe(snbt)
  expect(parseSnbt('['.repeat(MAX_SNBT_DEPTH + 2) + ']'.repeat(MAX_SNBT_DEPTH + 2))).toBeUndefined()
})
