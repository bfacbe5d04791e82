import { componentHash, toTag } from '@viahost/testkit'
import { componentsOf, idOf, Link, nbtStack, plain, stackOf } from './link.fixture'
import { MARK, MAX_REMEMBERED_ITEMS, MAX_REMEMBERED_SIZE } from './memory'

const stick = (snbt: string, count = 1) => nbtStack('1.20', 'stick', snbt, count)
const named = (json: string) => stick(`{display:{Name:'${json}'}}`)

function click(link: Link, cursorItem: object) {
  return link.up('window_click', {
    windowId: 0,
    stateId: 0,
    slot: 9,
    mouseButton: 0,
    mode: 0,
    changedSlots: [],
    cursorItem,
  }).cursorItem
}

/** As a client would quote it, by the test peers' own hashing. */
function hashed(link: Link, { itemId, itemCount, components }: any) {
  const enchantment = (id: number) => `minecraft:${link.client.nameOf('enchantment', id)}`
  const quoted = components.map(({ type, data }: any) => ({ type, hash: componentHash(type, data, enchantment) }))
  return { itemId, itemCount, components: quoted, removeComponents: [] }
}

it('gives back the exact NBT, whatever order the client encodes in, with the new count', () => {
  const link = new Link('1.20', '1.21')
  const snbt = `{Damage:3s,Enchantments:[{id:"power",lvl:1},{id:"flame",lvl:1},{id:"no:such",lvl:1}],a:1b,b:2b,display:{Name:'[ "x" ]'}}`
  const received = link.show(stick(snbt))
  for (const { type, data } of received.components.reverse()) {
    if (type === 'enchantments') data.enchantments.reverse()
    if (type === 'custom_data') data.value = Object.fromEntries(Object.entries(data.value).reverse())
    if (type === 'custom_name') Object.assign(data, toTag({ text: 'x' }))
  }
  expect(link.give({ ...received, itemCount: 5 })).toEqual(stick(snbt, 5))
})

it('tells apart items that would look the same to the client', () => {
  const link = new Link('1.20', '1.21')
  const items = [named('"x"'), named('{"text":"x"}'), stick('{RepairCost:0}'), nbtStack('1.20', 'stick')]
  const received = items.map((item) => link.show(item))
  expect(received.map((each) => MARK in (componentsOf(each).custom_data ?? {}))).toEqual([false, true, true, false])
  expect(link.show(items[1])).toEqual(received[1])
  expect(received.map((each) => link.give(each))).toEqual(items)
  expect(plain(new Link('1.20', '1.21').give(received[1]).nbtData)).toEqual({ display: { Name: '{"text":"x"}' } })
})

it('knows an item from which the client dropped what equals its own defaults', () => {
  const link = new Link('1.20.5', '1.21.4')
  const sent = stackOf('1.20.5', 'trident', { damage: 2, rarity: 'rare' })
  link.show(sent)
  expect(link.give(stackOf('1.21.4', 'trident', { damage: 2 }))).toEqual(sent)
})

it('keeps what a creative player changed, and the items inside exact', () => {
  const link = new Link('1.20', '1.21.4')
  const inside = `{id:"minecraft:stick",Count:1b,tag:{display:{Name:'[ "x" ]'}}}`
  const bundle = link.show(nbtStack('1.20', 'bundle', `{Items:[${inside}]}`))
  bundle.components[0].data.contents.push(stackOf('1.21.4', 'dirt'))
  expect(link.give(bundle)).toEqual(nbtStack('1.20', 'bundle', `{Items:[${inside},{id:"minecraft:dirt",Count:1b}]}`))
})

it("restores a stand-in that an older client gives back, and leaves that client's own item alone", () => {
  const link = new Link('26.1', '1.20', { item: { mace: 'iron_axe' } })
  const received = link.show(stackOf('26.1', 'mace'))
  expect(received.itemId).toBe(idOf('1.20', 'item', 'iron_axe'))
  expect(link.give(received)).toEqual(stackOf('26.1', 'mace'))
  expect(link.give(nbtStack('1.20', 'iron_axe', '{Damage:0}'))).toEqual(stackOf('26.1', 'iron_axe'))
})

it('gives a tool with no NBT back to a server that sends it so', () => {
  const link = new Link('1.20', '26.1')
  expect(link.give(link.show(nbtStack('1.20', 'bow'))).nbtData).toBeUndefined()
})

it.each([
  ['many', MAX_REMEMBERED_ITEMS, ''],
  ['large', Math.ceil(MAX_REMEMBERED_SIZE / 60_000), 'x'.repeat(60_000)],
])('forgets the oldest of too %s items, which then returns by conversion', (_, count, padding) => {
  const link = new Link('1.20', '1.21')
  const received = link.show(named('"x"'))
  expect(link.give(received)).toEqual(named('"x"'))
  for (let index = 0; index < count; index++) {
    link.client.values.item.encode(
      { type: 'stick', count: 1, components: { custom_data: { index, padding } } },
      link.client,
    )
  }
  expect(link.give(received)).toEqual(named('{"text":"x"}'))
})

describe('a hashed click', () => {
  it('is resolved to the one of several items that has those hashes', () => {
    const link = new Link('1.20', '26.1')
    const items = [
      '{Damage:1}',
      '{Damage:2}',
      `{Damage:2,display:{Name:'"a"',Lore:['"b"']}}`,
      '{Enchantments:[{id:"power",lvl:2s}],k:[1.5f]}',
      '{RepairCost:0}',
    ].map((snbt) => stick(snbt))
    const received = items.map((item) => link.show(item))
    expect(received.map((each) => click(link, hashed(link, each)))).toEqual(items)
  })

  it('names an item that the server cannot have when the hashes are unknown, so that it sends the slot again', () => {
    const link = new Link('1.20', '26.1')
    link.show(stick('{Damage:1}'))
    expect(plain(click(link, hashed(link, stackOf('26.1', 'stick', { damage: 9 }))).nbtData)).toEqual({
      [MARK]: 'unknown',
    })
  })

  it('keeps the hashes for a server that hashes too, without the components that it lacks', () => {
    const link = new Link('1.21.5', '26.1')
    const components = [
      { type: 'dye', hash: 1 },
      { type: 'profile', hash: 2 },
    ]
    const quoted = click(link, {
      itemId: idOf('26.1', 'item', 'stick'),
      itemCount: 3,
      components,
      removeComponents: [{ type: 'food' }],
    })
    expect(quoted).toEqual({
      itemId: idOf('1.21.5', 'item', 'stick'),
      itemCount: 3,
      components: [components[1]],
      removeComponents: [{ type: 'food' }],
    })
  })

  it("is made from an older client's full item", () => {
    const link = new Link('1.21.5', '1.20')
    const sent = stackOf('1.21.5', 'stick', { damage: 4, custom_name: toTag('a'), glider: undefined })
    expect(click(link, link.show(sent))).toEqual(hashed(link, sent))
  })
})
