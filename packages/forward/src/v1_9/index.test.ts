import { joined, type Bridge, type Packet } from '@viahost/testkit'
import { names, uuid } from '../shared/play.fixture'
import { MAX_COMMAND_BLOCK_DATA } from './command-block-screen'

const opened: Bridge[] = []
async function join(client: string) {
  const ends = await joined(client, '1.8')
  opened.push(ends)
  return ends
}

afterEach(() => {
  for (const ends of opened.splice(0)) {
    ends.connection.release()
    ends.assertClean()
  }
  jest.useRealTimers()
})

const stack = (blockId: number, itemCount = 1) => ({ blockId, itemCount, itemDamage: 0 })
const named = (packets: Packet[], wanted: string) =>
  packets.filter(({ name }) => name === wanted).map(({ params }) => params)

it('does not keep a stalled client floating until the server kicks it', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
  const ends = await join('1.12.2')
  const madeUpIn = (ms: number) => ends.during(() => jest.advanceTimersByTime(ms)).toServer.length
  ends.up('flying', { onGround: false })
  expect(madeUpIn(10_000)).toBe(30)
  ends.up('flying', { onGround: false })
  expect(madeUpIn(1050)).toBe(20)
})

it("confirms a rider's teleport with the server's own position, and never with the seat's", async () => {
  const ends = await join('1.12.2')
  const place = { x: 3.5, y: 20, z: 4.5, yaw: 0, pitch: 0 }
  ends.down('spawn_entity', { entityId: 5, type: 10, x: 0, y: 0, z: 0, yaw: 0, pitch: 0, objectData: 0 })
  ends.down('attach_entity', { entityId: ends.server.playerId, vehicleId: 5, leash: false })
  expect(ends.during(() => ends.server.teleport(3.5, 20, 4.5)).toServer).toMatchObject([
    { name: 'position', params: { x: 3.5, y: 20, z: 4.5 } },
  ])
  expect(ends.up('position_look', { ...place, onGround: false })).toEqual([])
  ends.down('entity_destroy', { entityIds: [5] })
  expect(names(ends.up('position_look', { ...place, onGround: false }))).toEqual(['position_look'])
})

it('empties the armour bar at a respawn', async () => {
  const ends = await join('1.12.2')
  ends.down('set_slot', { windowId: 0, slot: 6, item: stack(311) })
  ends.server.respawn('the_nether')
  const attributes = named(ends.client.log, 'entity_update_attributes').flatMap(({ properties }) => properties)
  expect(attributes.filter(({ key }) => key === 'generic.armor').map(({ value }) => value)).toEqual([8, 0])
})

it('swings no arm for eating, and reports no swing of the off hand', async () => {
  const ends = await join('1.12.2')
  const animate = (animation: number) => names(ends.down('animation', { entityId: ends.server.playerId, animation }))
  expect([animate(0), animate(3)]).toEqual([['animation'], []])
  expect([0, 1].map((hand) => names(ends.up('arm_animation', { hand })))).toEqual([['arm_animation'], []])
})

it('shows a stack of none', async () => {
  const ends = await join('1.12.2')
  const [{ params }] = ends.down('set_slot', { windowId: 0, slot: 9, item: stack(345, 0) })
  expect(params.item).toMatchObject({ blockId: 345, itemCount: 1 })
})

it('gives another player a shield, and then raises it, for as long as they block with a sword', async () => {
  const ends = await join('1.12.2')
  const [SWORD, BOW, SHIELD, HAND_FIELD] = [276, 261, 442, 6]
  const flags = (value: number) => [{ key: 0, type: 0, value }]
  const data = [{ uuid: uuid(5), name: 'p5', properties: [], gamemode: 0, ping: 0 }]
  ends.down('player_info', { action: 'add_player', data })
  const spawn = { entityId: 5, playerUUID: uuid(5), x: 0, y: 0, z: 0, yaw: 0, pitch: 0, currentItem: 0 }
  ends.down('named_entity_spawn', { ...spawn, metadata: flags(0) })
  const added = ([, ...packets]: Packet[]) =>
    packets.map(({ params: { slot, item, metadata } }) =>
      metadata ? [metadata[0].key, metadata[0].value] : [slot, item.blockId],
    )
  const hold = (id: number) => added(ends.down('entity_equipment', { entityId: 5, slot: 0, item: stack(id) }))
  const use = (value: number) => added(ends.down('entity_metadata', { entityId: 5, metadata: flags(value) }))
  expect(hold(SWORD)).toEqual([])
  expect(use(0x10)).toEqual([
    [1, SHIELD],
    [HAND_FIELD, 3],
  ])
  expect(hold(BOW)).toEqual([
    [HAND_FIELD, 0],
    [1, -1],
    [HAND_FIELD, 1],
  ])
  expect(use(0)).toEqual([[HAND_FIELD, 0]])
})

describe("a command block's data", () => {
  async function blocks() {
    const ends = await join('1.12.2')
    const at = (x: number) => ({ x, y: 64, z: 0 })
    const set = (x: number, value: string) =>
      ends.down('tile_entity_data', {
        ...{ location: at(x), action: 2 },
        nbtData: { type: 'compound', name: '', value: { Command: { type: 'string', value } } },
      })
    const click = (x: number) =>
      ends
        .during(() =>
          ends.up('block_place', { location: at(x), direction: 1, hand: 0, cursorX: 0, cursorY: 0, cursorZ: 0 }),
        )
        .toClient.map(({ params }) => params.nbtData.value.Command.value)
    return { ends, set, click }
  }

  it('comes when its screen opens, and not from another world', async () => {
    const { ends, set, click } = await blocks()
    expect([set(1, 'say one'), set(1, 'say two')]).toEqual([[], []])
    expect([click(1), click(2)]).toEqual([['say two'], []])
    ends.server.respawn('the_nether')
    expect(click(1)).toEqual([])
  })

  it('is forgotten past the limit, oldest first', async () => {
    const { set, click } = await blocks()
    const length = 30_000
    const count = Math.ceil(MAX_COMMAND_BLOCK_DATA / length)
    for (let x = 0; x < count; x++) set(x, 'a'.repeat(length))
    expect([0, 1, count - 1].map((x) => click(x).length)).toEqual([0, 1, 1])
  })
})
