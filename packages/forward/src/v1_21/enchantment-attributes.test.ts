import { joined, type Packet } from '@viahost/testkit'
import { EMPTY, stack } from '../shared/play.fixture'

const [EFFICIENCY, DEPTH_STRIDER] = [20, 8]

const enchanted = (item: string, id: number, level: number) =>
  stack('1.20.6', item, {
    components: [{ type: 'enchantments', data: { enchantments: [{ id, level }], showTooltip: true } }],
  })

const attributes = (packets: Packet[]) =>
  packets.flatMap(({ params }) => params.properties ?? []).map(({ key, value }) => [key.split('.').at(-1), value])

it('follows the efficiency of the item in the hand', async () => {
  const ends = await joined('1.21.1', '1.20.6')
  const select = (slotId: number) =>
    attributes(ends.during(() => ends.client.send('held_item_slot', { slotId })).toClient)
  expect(
    attributes(
      ends.down('set_slot', { windowId: 0, stateId: 2, slot: 38, item: enchanted('iron_pickaxe', EFFICIENCY, 5) }),
    ),
  ).toEqual([])
  expect([select(2), select(3)]).toEqual([[['mining_efficiency', 26]], [['mining_efficiency', 0]]])
})

it('sees the hotbar in another window', async () => {
  const ends = await joined('1.21.1', '1.20.6')
  const items = Array(27 + 36)
    .fill(EMPTY)
    .with(27 + 27, enchanted('iron_pickaxe', EFFICIENCY, 1))
  expect(attributes(ends.down('window_items', { windowId: 3, stateId: 1, items, carriedItem: EMPTY }))).toEqual([
    ['mining_efficiency', 2],
  ])
})

it('follows boots that the player takes off, and sets the attribute again after a respawn', async () => {
  const ends = await joined('1.21.1', '1.20.6')
  const wear = () =>
    attributes(
      ends.down('set_slot', { windowId: -2, stateId: 2, slot: 36, item: enchanted('iron_boots', DEPTH_STRIDER, 3) }),
    )
  expect([wear(), wear()]).toEqual([[['water_movement_efficiency', 1]], []])
  ends.down('respawn', { worldState: ends.client.received('login')[0].worldState, copyMetadata: 0 })
  expect(wear()).toEqual([['water_movement_efficiency', 1]])

  const click = {
    windowId: 0,
    stateId: 2,
    slot: 8,
    mouseButton: 0,
    mode: 4,
    changedSlots: [{ location: 8, item: EMPTY }],
    cursorItem: EMPTY,
  }
  expect(attributes(ends.during(() => ends.client.send('window_click', click)).toClient)).toEqual([
    ['water_movement_efficiency', 0],
  ])
})
