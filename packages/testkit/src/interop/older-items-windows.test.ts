import { gameData } from '../game/game-data'
import { click, described, EMPTY, fill, joined, only, open, stackOf } from './older-items.fixture'

const [QUICK_MOVE, SWAP, THROW, DRAG] = [1, 2, 4, 5]
const REFRESH = [-1, '63 barrier']
/** Positions in the game's registry of menus. */
const MENU_26 = { '9x1': 0, '9x3': 2, '9x6': 5, '3x3': 6, anvil: 8, brewing: 11, crafting: 12, smithing: 21 }

const quoted = (version, clicks) => clicks.map(({ slot, item }) => [slot, described(version, item)])

describe.each([
  ['26.1', '1.8.8'],
  ['26.1', '1.12.2'],
  ['1.17', '1.16.5'],
])('a %s client in the chest of a %s server', (client, server) => {
  async function chest() {
    const ends = await joined(client, server, { client: { ignore: ['ping'] } })
    open(ends, server === '1.16.5' ? 2 : 'minecraft:chest', 27)
    fill(ends, 1, 63, { 0: stackOf(server, 'stone', 10), 30: stackOf(server, 'apple', 3) })
    return ends
  }
  const stone = (count) => stackOf(client, 'stone', count)

  it('quotes what each click finds, though the server has said nothing since', async () => {
    const ends = await chest()
    const clicks = [
      ...click(ends, { slot: 0, mouseButton: 1, cursorItem: stone(5) }, { 0: stone(5) }),
      ...click(ends, { slot: 40 }, { 40: stone(5) }),
      ...click(ends, { slot: 40, cursorItem: stone(5) }, { 40: null }),
      ...click(ends, { slot: 0 }, { 0: stone(10) }),
      ...click(ends, { slot: 30, mode: THROW }, { 30: stackOf(client, 'apple', 2) }),
      ...click(ends, { slot: 0, mode: QUICK_MOVE }, { 0: null, 62: stone(10) }),
      ...click(ends, { slot: -999, mode: DRAG }),
    ]
    expect(quoted(server, clicks)).toEqual([
      [0, '10 stone'],
      [40, null],
      [40, '5 stone'],
      [0, '5 stone'],
      [30, null],
      [0, server === '1.8.8' ? '10 stone' : null],
      [-999, null],
    ])
    expect(clicks.map(({ action }) => action)).toEqual([1, 2, 3, 4, 5, 6, 7])
    ends.assertClean()
  })

  it('echoes a refusal only once the client has seen it, and forgets the clicks in between', async () => {
    const ends = await chest()
    expect(ends.down('transaction', { windowId: 1, action: 4, accepted: true })).toEqual([])
    const [ping] = only(ends.down('transaction', { windowId: 1, action: -5, accepted: false }), 'ping')
    fill(ends, 1, 63, { 0: stackOf(server, 'stone', 7) })
    click(ends, { slot: 0 }, { 0: null })
    expect(ends.server.received('transaction')).toEqual([])
    expect(only(ends.up('pong', ping), 'transaction')).toEqual([{ windowId: 1, action: -5, accepted: true }])
    expect(ends.up('pong', { id: 5 })).toEqual([])
    expect(quoted(server, click(ends, { slot: 0 }))).toEqual([[0, '7 stone']])
  })
})

it('keeps the cursor when the contents come without it', async () => {
  const ends = await joined('1.20.1', '1.16.5')
  ends.down('set_slot', { windowId: -1, slot: -1, item: stackOf('1.16.5', 'apple', 2) })
  const carried = () => described('1.20.1', only(fill(ends, 0, 46), 'window_items')[0].carriedItem)
  expect(carried()).toBe('2 apple')
  ends.up('close_window', { windowId: 0 })
  expect(carried()).toBeNull()
  ends.assertClean()
})

it('fills in the shift-click of a 1.12.2 client for 1.8', async () => {
  const ends = await joined('1.12.2', '1.8.8')
  open(ends, 'minecraft:chest', 27)
  fill(ends, 1, 63, { 4: stackOf('1.8.8', 'stone', 10) })
  expect(quoted('1.8.8', click(ends, { slot: 4, mode: QUICK_MOVE }))).toEqual([[4, '10 stone']])
})

it.each([
  ['minecraft:chest', 27, MENU_26['9x3']],
  ['minecraft:container', 54, MENU_26['9x6']],
  ['minecraft:dropper', 9, MENU_26['3x3']],
  ['minecraft:anvil', 0, MENU_26.anvil],
  ['minecraft:crafting_table', 0, MENU_26.crafting],
  ['plugin:menu', 9, MENU_26['9x1']],
])('opens %s with %d slots as the right menu', async (type, slots, menu) => {
  const ends = await joined('26.1', '1.8.8')
  expect(only(open(ends, type, slots), 'open_window')).toMatchObject([{ windowId: 1, inventoryType: menu }])
  ends.assertClean()
})

it("opens a donkey's chest with five columns", async () => {
  const ends = await joined('26.1', '1.12.2')
  const packets = open(ends, 'EntityHorse', 17, { entityId: 9 })
  expect(only(packets, 'open_horse_window')).toEqual([{ windowId: 1, nbSlots: 5, entityId: 9 }])
})

it.each([
  ['a chest of seven rows', '1.12.2', 'minecraft:chest', 63, MENU_26['9x6'], 63, 54],
  ['a chest of no rows', '1.12.2', 'minecraft:chest', 0, MENU_26['9x1'], 0, 9],
  ['a brewing stand without fuel', '1.8.8', 'minecraft:brewing_stand', 4, MENU_26.brewing, 4, 5],
  ['the old smithing table', '1.16.5', 20, 3, MENU_26.smithing, 3, 4],
  ['the old smithing table', '1.19.4', 20, 3, MENU_26.smithing, 3, 4],
])("lines up the player's slots behind %s of %s", async (_, server, type, slots, menu, theirs, ours) => {
  const ends = await joined('26.1', server)
  expect(only(open(ends, type, slots), 'open_window')[0].inventoryType).toBe(menu)
  const [{ items }] = only(fill(ends, 1, theirs + 36, { [theirs]: stackOf(server, 'apple') }), 'window_items')
  expect([items.length, items.findIndex((item) => item.itemCount)]).toEqual([ours + 36, ours])
  const moved = ends.down('set_slot', { windowId: 1, stateId: 0, slot: theirs + 1, item: EMPTY })
  expect(only(moved, 'set_slot')[0].slot).toBe(ours + 1)
  expect(click(ends, { slot: ours }, { [ours]: null })[0].slot).toBe(theirs)
  ends.assertClean()
})

it('undoes a click on a slot that 1.8 lacks', async () => {
  const ends = await joined('26.1', '1.8.8')
  expect(quoted('1.8.8', click(ends, { windowId: 0, slot: 45 }))).toEqual([REFRESH])
  const packets = open(ends, 'minecraft:brewing_stand', 4)
  expect(only(packets, 'craft_progress_bar')).toEqual([{ windowId: 1, property: 1, value: 20 }])
  expect(quoted('1.8.8', click(ends, { slot: 4 }))).toEqual([REFRESH])
  ends.assertClean()
})

it('undoes a swap with the off hand that 1.15 ignores', async () => {
  const ends = await joined('1.16.5', '1.15.2')
  open(ends, 2)
  expect(quoted('1.15.2', click(ends, { slot: 3, mode: SWAP, mouseButton: 40 }))).toEqual([[3, null], REFRESH])
  expect(only(ends.up('close_window', { windowId: 1 }), 'window_click')).toMatchObject([{ windowId: 0, slot: -1 }])
})

it('asks 1.8 for what is being crafted, until the server shows that it tells', async () => {
  const ends = await joined('26.1', '1.8.8')
  open(ends, 'minecraft:crafting_table')
  const put = (slot) => quoted('1.8.8', click(ends, { slot }, { [slot]: stackOf('26.1', 'stick') }))
  expect([put(5), put(20)]).toEqual([[[5, null], REFRESH], [[20, null]]])
  expect(quoted('1.8.8', click(ends, { slot: 0 }, { 5: null }))).toEqual([[0, null], REFRESH])
  ends.down('set_slot', { windowId: 1, slot: 0, item: EMPTY })
  expect(put(6)).toEqual([[6, null]])
  ends.assertClean()
})

it('leaves out the slots that a window lacks, which older clients survived', async () => {
  const ends = await joined('26.1', '1.12.2')
  open(ends, 'minecraft:hopper', 5)
  expect(only(fill(ends, 1, 45), 'window_items')[0].items).toHaveLength(41)
  expect(ends.down('set_slot', { windowId: 1, slot: 41, item: EMPTY })).toEqual([])
})

it("splits the hints of 1.8's enchanting table, and renumbers them", async () => {
  const ends = await joined('1.13.2', '1.8.8')
  open(ends, 'minecraft:enchanting_table')
  const shown = (property, value) =>
    only(ends.down('craft_progress_bar', { windowId: 1, property, value }), 'craft_progress_bar').flatMap((each) => [
      each.property,
      each.value,
    ])
  // Sharpness was 16, and is 11.
  expect([shown(0, 30), shown(5, (3 << 8) | 16), shown(6, -1)]).toEqual([
    [0, 30],
    [5, 11, 8, 3],
    [6, -1, 9, -1],
  ])
})

it.each([
  ['1.8.8', 'minecraft:beacon'],
  ['1.16.5', 8],
])("carries a beacon's powers to and from %s", async (server, type) => {
  const ends = await joined('26.1', server)
  open(ends, type, 1)
  // Haste is 3 there and 2 here, where the window adds 1.
  expect(ends.down('craft_progress_bar', { windowId: 1, property: 1, value: 3 })[0].params.value).toBe(3)
  const [{ params }] = ends.up('set_beacon_effect', { primary_effect: 2 })
  expect(params).toEqual(
    server === '1.8.8'
      ? { channel: 'MC|Beacon', data: Buffer.from('00000003ffffffff', 'hex') }
      : { primary_effect: 3, secondary_effect: -1 },
  )
})

it("counts a loom's patterns from 1 for 1.18", async () => {
  const ends = await joined('1.19', '1.18.2')
  open(ends, 17)
  expect(ends.up('enchant_item', { windowId: 1, enchantment: 0 })[0].params.enchantment).toBe(1)
  const selected = (value) => ends.down('craft_progress_bar', { windowId: 1, property: 0, value })[0].params.value
  expect([0, 1, 34, 36].map(selected)).toEqual([-1, 0, 33, 0])
})

describe('trades before 1.14', () => {
  /** In window 1: 3 emeralds and a book for 2 lapis lazuli, used 4 of 7 times. */
  const data = Buffer.from(
    '00000001 01 018403000000 015f02000400 01 015401000000 00 00000004 00000007'.replaceAll(' ', ''),
    'hex',
  )

  it('become a packet', async () => {
    const ends = await joined('26.1', '1.8.8')
    open(ends, 'minecraft:villager', 3)
    const packets = ends.down('custom_payload', { channel: 'MC|TrList', data })
    expect(packets.map(({ name }) => name)).toEqual(['trade_list'])
    const [{ inputItem1, inputItem2, outputItem, ...trade }] = packets[0].params.trades
    const stacks = [inputItem1, inputItem2, outputItem].map((item) => described('26.1', item))
    expect(stacks).toEqual(['3 emerald', '1 book', '2 lapis_lazuli'])
    expect(trade).toMatchObject({ tradeDisabled: false, nbTradeUses: 4, maximumNbTradeUses: 7 })
    expect(ends.up('select_trade', { slot: 2 }).map(({ params }) => params)).toMatchObject([
      { channel: 'MC|TrSel', data: Buffer.of(0, 0, 0, 2) },
      { windowId: 1, slot: -1 },
    ])
    ends.assertClean()
  })

  it.each([
    ['26.1', '1.8.8'],
    ['1.16.5', '1.12.2'],
  ])('are paid when %s chooses one on %s', async (client, server) => {
    const ends = await joined(client, server)
    open(ends, 'minecraft:villager', 3)
    ends.down('custom_payload', { channel: 'MC|TrList', data })
    const stack = (name, count) => stackOf(server, name, count)
    const sendWindowAgain = () => {
      const { toServer } = ends.during(() => {
        ends.server.send('transaction', { windowId: 1, action: 0x7fff, accepted: false })
        fill(ends, 1, 39, {
          0: stack('apple', 5),
          3: stack('emerald', 2),
          9: stack('emerald', 64),
          20: stack('emerald', 1),
          38: stack('book', 4),
        })
        ends.server.send('set_slot', { windowId: -1, slot: -1, item: EMPTY })
      })
      return quoted(server, only(toServer, 'window_click'))
    }
    ends.up('select_trade', { slot: 0 })
    expect(sendWindowAgain()).toEqual([
      ...[
        [0, '5 apple'],
        [4, null],
      ],
      ...[
        [3, '2 emerald'],
        [0, null],
      ],
      ...[
        [9, '64 emerald'],
        [0, '2 emerald'],
        [9, null],
      ],
      ...[
        [38, '4 book'],
        [1, null],
      ],
      REFRESH,
    ])
    expect(sendWindowAgain()).toEqual([])

    // A click of the player's own comes first.
    ends.up('select_trade', { slot: 0 })
    click(ends, { slot: 30 })
    expect(sendWindowAgain()).toEqual([])
    ends.assertClean()
  })

  it.each(['1.12.2', '1.13', '1.13.2'])('stay a message for %s, with its items', async (client) => {
    const ends = await joined(client, '1.8.8')
    const stack = (name, count) => {
      const id = gameData(client).idOf('item', name)
      return client === '1.13' ? [id >> 8, id & 255, count, 0] : [1, (id & 127) | 128, id >> 7, count, 0]
    }
    const flat = () => [...stack('emerald', 3), ...stack('lapis_lazuli', 2), 1, ...stack('book', 1)]
    expect(only(ends.down('custom_payload', { channel: 'MC|TrList', data }), 'custom_payload')).toEqual([
      client === '1.12.2'
        ? { channel: 'MC|TrList', data }
        : {
            channel: 'minecraft:trader_list',
            data: Buffer.of(...data.subarray(0, 5), ...flat(), ...data.subarray(-9)),
          },
    ])
  })

  it('cost the connection a clear error when they are cut short', async () => {
    const ends = await joined('26.1', '1.8.8')
    ends.down('custom_payload', { channel: 'MC|TrList', data: data.subarray(0, 9) })
    expect([ends.connection.closed, ends.warnings]).toEqual([true, [expect.stringContaining('custom_payload')]])
  })
})
