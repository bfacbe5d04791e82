import { orderedCaptures } from '../captures'
import { gameData } from '../game/game-data'
import { toPlain, toTag } from '../game/nbt'
import { componentHash } from '../rules/component-hashes'
import { joined } from './bridge'

const click = (item) => ({
  windowId: 0,
  stateId: 0,
  slot: 36,
  mouseButton: 0,
  mode: 0,
  changedSlots: [{ location: 36, item }],
  cursorItem: item,
})

function hashed(ends, { itemId, itemCount, components }) {
  const { entries } = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:enchantment')
  const enchantment = (id) => entries[id].key
  const quoted = components.map(({ type, data }) => ({ type, hash: componentHash(type, data, enchantment) }))
  return { itemId, itemCount, components: quoted, removeComponents: [] }
}

it.each([
  ['26.1', '1.20'],
  ['1.21.5', '1.20.3'],
  ['1.21.4', '1.20.2'],
])('a %s client clicks and sets the very item that a %s server sent', async (client, server) => {
  const ends = await joined(client, server)
  const nbtData = toTag({
    Damage: 3,
    Enchantments: [{ id: 'sweeping', lvl: 2 }],
    display: { Name: '["Edge"]' },
    plugin: { id: 7 },
  })
  const sword = { present: true, itemId: gameData(server).idOf('item', 'iron_sword'), itemCount: 1, nbtData }
  const [{ params: shown }] = ends.down('set_slot', { windowId: 0, stateId: 0, slot: 36, item: sword })
  expect(shown.item.components.map(({ type }) => type).sort()).toEqual([
    'custom_data',
    'custom_name',
    'damage',
    'enchantments',
  ])

  const [{ params: clicked }] = ends.up(
    'window_click',
    click(client === '1.21.4' ? shown.item : hashed(ends, shown.item)),
  )
  const [{ params: set }] = ends.up('set_creative_slot', { slot: 36, item: shown.item })
  for (const item of [clicked.cursorItem, clicked.changedSlots[0].item, set.item]) {
    expect([item.itemId, toPlain(item.nbtData)]).toEqual([sword.itemId, toPlain(nbtData)])
  }
  ends.assertClean()
})

it("quotes the server's own hashes when both ends hash", async () => {
  const ends = await joined('26.1', '1.21.5')
  const components = [
    { type: 'enchantments', data: { enchantments: [{ id: 3, level: 2 }] } },
    { type: 'lore', data: [toTag('Line')] },
  ]
  const counts = { itemCount: 1, addedComponentCount: 2, removedComponentCount: 0 }
  const item = { itemId: gameData('1.21.5').idOf('item', 'bow'), ...counts, components, removeComponents: [] }
  const [{ params: shown }] = ends.down('set_slot', { windowId: 0, stateId: 0, slot: 36, item })
  expect(ends.up('window_click', click(hashed(ends, shown.item)))[0].params.cursorItem).toEqual(hashed(ends, item))
  ends.assertClean()
})

it('shows a 1.21 client the result of each recipe of a real 1.20.1 server, with no component to spare', async () => {
  const ends = await joined('1.21', '1.20')
  const nameOf = (version, id) => gameData(version).items[id].name.replace(/^scute$/, 'turtle_scute')
  const results = (version, { recipes }) =>
    recipes.flatMap(({ data: { result } }) => (result ? [[nameOf(version, result.itemId), result.itemCount]] : []))
  const { bytes, params } = orderedCaptures().find(({ name }) => name === 'declare_recipes')
  const [received] = ends.during(() => ends.server.sendRaw(bytes)).toClient
  expect(results('1.20', params).length).toBeGreaterThan(1000)
  expect(results('1.21', received.params)).toEqual(results('1.20', params))
  const patched = received.params.recipes.filter(({ data }) => data.result?.components.length > 0)
  // It is a rocket with no flight time, where the default is 1.
  expect(patched.map(({ name }) => name)).toEqual(['minecraft:firework_rocket_simple'])
  ends.assertClean()
})

it('passes the messages of 1.21.6 to 1.21.7 as they are', async () => {
  const ends = await joined('1.21.7', '1.21.6')
  // Decoding would shorten this to a bare string.
  const content = toTag({ text: 'Hello' })
  expect(toPlain(ends.down('system_chat', { content, isActionBar: false })[0].params.content)).toEqual({
    text: 'Hello',
  })
})
