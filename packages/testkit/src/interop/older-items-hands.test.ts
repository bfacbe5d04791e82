import { toPlain, toTag } from '../game/nbt'
import { componentHash } from '../rules/component-hashes'
import { packetCodec } from '../schema/codec'
import { click, described, EMPTY, fill, joined, only, stackOf } from './older-items.fixture'

const at = (x, y, z) => ({ x, y, z })
const use = (ends, hand = 0, sequence = 0) => ends.up('use_item', { hand, sequence, rotation: { x: 0, y: 0 } })
const place = (ends, more = {}) =>
  ends.up('block_place', {
    ...{ hand: 0, location: at(1, 64, 2), direction: 1, cursorX: 0.5, cursorY: 1, cursorZ: 0.1 },
    ...{ insideBlock: false, worldBorderHit: false, sequence: 0, ...more },
  })

describe('behind 1.8', () => {
  async function armed(client) {
    const ends = await joined(client, '1.8.8')
    const names = { 36: 'iron_sword', 37: 'cobblestone', 38: 'ender_pearl', 9: 'apple' }
    const stacks = Object.entries(names).map(([slot, name]) => [slot, stackOf('1.8.8', name)])
    const [{ items }] = only(fill(ends, 0, 45, Object.fromEntries(stacks)), 'window_items')
    return { ends, items }
  }

  it('places and uses with the held stack, and never with the off hand', async () => {
    const { ends } = await armed('26.1')
    ends.up('held_item_slot', { slotId: 1 })
    expect(only(place(ends), 'block_place')).toMatchObject([
      { location: at(1, 64, 2), direction: 1, cursorX: 8, cursorY: 16, cursorZ: 1, heldItem: { blockId: 4 } },
    ])
    expect(only(use(ends), 'block_place')).toMatchObject([
      { location: at(-1, -1, -1), direction: -1, heldItem: { blockId: 4 } },
    ])
    const swap = ends.up('block_dig', { status: 6, location: at(0, 0, 0), face: 0, sequence: 0 })
    expect(only([...place(ends, { hand: 1 }), ...use(ends, 1), ...swap], 'block_place')).toEqual([])
    expect(only(swap, 'block_dig')).toEqual([])
    ends.assertClean()
  })

  it('lets a 26.1 sword block, and gives it back as it was', async () => {
    const { ends, items } = await armed('26.1')
    expect(items[36].components).toMatchObject([{ type: 'consumable', data: { animation: 'block' } }])
    expect([items.length, items[45].itemCount, items[37].components]).toEqual([46, 0, []])
    const worn = stackOf('1.8.8', 'iron_sword', 1, { itemDamage: 9, nbtData: toTag({ plugin: 1 }) })
    const [{ item }] = only(ends.down('set_slot', { windowId: 0, slot: 10, item: worn }), 'set_slot')
    const components = item.components.map(({ type, data }) => ({ type, hash: componentHash(type, data, String) ?? 0 }))
    click(ends, { windowId: 0, slot: 10, mode: 2 }, { 10: null, 36: { ...item, components } })
    const [{ heldItem }] = only(use(ends), 'block_place')
    expect([heldItem.blockId, heldItem.itemDamage, toPlain(heldItem.nbtData)]).toEqual([267, 9, { plugin: 1 }])
    expect(only(ends.up('set_creative_slot', { slot: 9, item: items[36] }), 'set_creative_slot')[0].item).toEqual({
      blockId: 267,
      itemCount: 1,
      itemDamage: 0,
    })
    ends.assertClean()
  })

  it.each(['1.12.2', '1.21'])('gives a %s client a shield for as long as it holds a sword', async (client) => {
    const { ends, items } = await armed(client)
    const offHand = (slotId) =>
      only(ends.during(() => ends.up('held_item_slot', { slotId })).toClient, 'set_slot').map((each) => [
        each.windowId,
        each.slot,
        described(client, each.item),
      ])
    expect(described(client, items[45])).toBe('1 shield')
    expect([offHand(1), offHand(2), offHand(0)]).toEqual([[[-2, 40, null]], [], [[-2, 40, '1 shield']]])
    expect(ends.up('set_creative_slot', { slot: 45, item: EMPTY })).toEqual([])
    expect(described(client, ends.client.received('set_slot').at(-1)!.item)).toBe('1 shield')
    ends.assertClean()
  })

  it('asks for the inventory after the clicks of a client that does not tell what they moved', async () => {
    const { ends } = await armed('1.12.2')
    const close = () => only(ends.up('close_window', { windowId: 0 }), 'window_click').map(({ slot }) => slot)
    expect(close()).toEqual([])
    click(ends, { windowId: 0, slot: 9, mode: 2 })
    expect([close(), close()]).toEqual([[-1], []])
  })

  it('ends the cooldown of a pearl, and picks an item by a swap', async () => {
    const { ends } = await armed('1.16.5')
    ends.up('held_item_slot', { slotId: 2 })
    use(ends)
    const { itemId } = stackOf('1.16.5', 'ender_pearl')
    expect(ends.client.received('set_cooldown')).toEqual([{ itemID: itemId, cooldownTicks: 0 }])
    expect(only(ends.up('pick_item', { slot: 9 }), 'window_click')).toMatchObject([
      { slot: 9, mode: 2, mouseButton: 2 },
    ])
  })
})

it('renumbers the item of a cooldown', async () => {
  const ends = await joined('1.20.1', '1.12.2')
  const [{ params }] = ends.down('set_cooldown', { itemID: 442, cooldownTicks: 100 })
  expect(params).toEqual({ itemID: stackOf('1.20.1', 'shield').itemId, cooldownTicks: 100 })
})

it('takes back the swap of armour that 1.19.3 does not make', async () => {
  const ends = await joined('1.19.4', '1.19.3')
  fill(ends, 0, 46, { 36: stackOf('1.19.3', 'iron_boots') })
  const restored = () =>
    only(ends.during(() => use(ends)).toClient, 'set_slot').map(({ slot, item }) => [slot, described('1.19.4', item)])
  expect(restored()).toEqual([])
  ends.down('set_slot', { windowId: 0, stateId: 0, slot: 8, item: stackOf('1.19.3', 'golden_boots') })
  expect(restored()).toEqual([
    [36, '1 iron_boots'],
    [8, '1 golden_boots'],
  ])
})

describe.each(['1.8.8', '1.16.5'])('block sequences behind %s', (server) => {
  afterEach(() => jest.useRealTimers())

  async function digging() {
    const ends = await joined('26.1', server)
    jest.useFakeTimers()
    const after = (ms) =>
      only(ends.during(() => jest.advanceTimersByTime(ms)).toClient, 'acknowledge_player_digging').map(
        ({ sequenceId }) => sequenceId,
      )
    const dig = (status, sequence) => ends.up('block_dig', { status, location: at(1, 64, 2), face: 1, sequence })
    const change = (location) => ends.down('block_change', { location, type: 0 })
    return { ends, after, dig, change }
  }

  it('are acknowledged two ticks behind the answer, and not for another block', async () => {
    const { ends, after, change } = await digging()
    place(ends, { sequence: 1 })
    place(ends, { sequence: 2, direction: 4 })
    change(at(1, 64, 2))
    expect(after(300)).toEqual([])
    change(at(1, 65, 2))
    expect([after(99), after(1), after(200)]).toEqual([[], [1], []])
    change(at(0, 64, 2))
    expect(after(100)).toEqual([2])
    ends.assertClean()
  })

  it('wait for the answer to the end of a dig', async () => {
    const { ends, after, dig, change } = await digging()
    dig(0, 1)
    dig(2, 2)
    if (server === '1.16.5')
      ends.down('acknowledge_player_digging', { location: at(1, 64, 2), block: 1, status: 0, successful: true })
    expect(after(400)).not.toContain(2)
    change(at(1, 64, 2))
    expect(after(100)).toEqual([2])
    ends.assertClean()
  })

  it('are acknowledged after a second without an answer, or at once past the limit', async () => {
    const { ends, after } = await digging()
    use(ends, 0, 1)
    expect([after(999), after(1)]).toEqual([[], [1]])
    for (let sequence = 2; sequence <= 258; sequence++) use(ends, 0, sequence)
    expect(ends.client.received('acknowledge_player_digging').at(-1)).toEqual({ sequenceId: 2 })
    expect(after(1000)).toEqual([258])
    ends.assertClean()
  })
})

describe('books', () => {
  /** The stack in a plugin message, as the third-party codec reads one. */
  function bookIn(server, { data }) {
    const codec = packetCodec(server)
    const head = codec.encode('play', 'toServer', 'set_creative_slot', { slot: 0, item: EMPTY }).subarray(0, 3)
    const { item } = codec.decode('play', 'toServer', Buffer.concat([head, data])).params
    return [item.blockId, toPlain(item.nbtData)]
  }
  const edit = (ends, more = {}) => ends.up('edit_book', { hand: 3, pages: ['One', 'Two'], ...more })[0].params

  it.each([
    ['1.12.2', 386, ['One', 'Two']],
    ['1.8.8', 387, ['One', 'Two']],
  ])('are written and signed on %s', async (server, signedId, words) => {
    const ends = await joined('26.1', server)
    const [draft, signed] = [edit(ends), edit(ends, { title: 'Tale' })]
    expect([draft.channel, bookIn(server, draft)]).toEqual(['MC|BEdit', [386, { pages: words }]])
    const [id, { pages, ...cover }] = bookIn(server, signed)
    expect([signed.channel, id, cover]).toEqual(['MC|BSign', signedId, { title: 'Tale', author: expect.any(String) }])
    expect(server === '1.8.8' ? pages.map(JSON.parse).map((page) => page.text ?? page) : pages).toEqual(words)
    expect(
      ends.down('custom_payload', { channel: 'MC|BOpen', data: Buffer.alloc(server === '1.8.8' ? 0 : 1) }),
    ).toMatchObject([{ name: 'open_book' }])
    ends.assertClean()
  })

  it.each([
    ['1.16.5', 3, 40],
    ['1.16.2', 0, 1],
  ])('name their slot or their hand for %s', async (server, main, off) => {
    const ends = await joined('26.1', server)
    expect([edit(ends).hand, edit(ends, { hand: 40 }).hand]).toEqual([main, off])
    expect(toPlain(edit(ends).new_book.nbtData)).toEqual({ pages: ['One', 'Two'] })
    ends.assertClean()
  })

  it('say why one is too long for a plugin message', async () => {
    const ends = await joined('26.1', '1.12.2')
    ends.up('edit_book', { hand: 0, pages: new Array(40).fill('x'.repeat(1000)) })
    expect(ends.warnings).toEqual([expect.stringMatching(/MC\|BEdit would take \d+ bytes/)])
  })
})

it("cuts a name to what an older server's anvil takes", async () => {
  const ends = await joined('26.1', '1.8.8')
  const [{ params }] = ends.up('name_item', { name: 'n'.repeat(50) })
  expect(params).toEqual({ channel: 'MC|ItemName', data: Buffer.from(`\x1e${'n'.repeat(30)}`) })
})
