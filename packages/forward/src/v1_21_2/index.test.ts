import { chunkPacket, emptyBlocks, gameData, joined } from '@viahost/testkit'
import { dataOf, names, setData, spawn, stack } from '../shared/play.fixture'

const play = () => joined('1.21.3', '1.21.1')

describe('movement', () => {
  it('confirms a teleport before it reports the position', async () => {
    const ends = await play()
    expect(names(ends.during(() => ends.server.teleport(1, 2, 3)).toServer)).toEqual([
      'teleport_confirm',
      'position_look',
    ])
    ends.assertClean()
  })

  it('does not take a position from before the teleport for its answer', async () => {
    const ends = await play()
    ends.client.ignore.add('position')
    ends.server.teleport(100, 2, 3)
    expect(names(ends.during(() => ends.client.tick()).toServer)).toEqual(['position_look'])
    expect(names(ends.up('teleport_confirm', { teleportId: 2 }))).toEqual(['teleport_confirm'])
  })

  it('keeps the velocity along relative axes only', async () => {
    const ends = await play()
    const [{ params }] = ends.down('position', {
      x: 0,
      y: 5,
      z: 0,
      yaw: 0,
      pitch: 0,
      flags: { x: true, z: true },
      teleportId: 9,
    })
    expect(params.flags).toMatchObject({ dx: true, dy: false, dz: true })
  })

  it('drops a status packet that only reports a collision', async () => {
    const ends = await play()
    const status = (onGround: boolean, hasHorizontalCollision: boolean) =>
      ends.up('flying', { flags: { onGround, hasHorizontalCollision } }).length
    expect([status(true, false), status(true, true), status(false, true)]).toEqual([1, 0, 1])
  })

  it('steers once each tick, and only while riding', async () => {
    const ends = await play()
    const tick = () => ends.up('tick_end').map(({ params }) => params)
    expect([...ends.up('player_input', { inputs: { forward: true, left: true } }), ...tick()]).toEqual([])
    spawn(ends, 7, 'pig')
    ends.down('set_passengers', { entityId: 7, passengers: [1] })
    const steering = { forward: Math.fround(0.98), sideways: Math.fround(0.98), jump: 0 }
    expect([tick(), tick()]).toEqual([[steering], [steering]])
    expect(ends.up('player_input', { inputs: { shift: true } })[0].params).toEqual({ forward: 0, sideways: 0, jump: 2 })
    expect(tick()).toEqual([])
    ends.down('entity_destroy', { entityIds: [7] })
    expect(tick()).toEqual([])
  })
})

it.each([
  ['boat', 5, 'cherry_boat'],
  ['boat', 8, 'bamboo_raft'],
  ['chest_boat', 8, 'bamboo_chest_raft'],
])('makes a %s of type %i a %s, with its data and passengers', async (old, wood, expected) => {
  const ends = await play()
  spawn(ends, 7, old)
  setData(ends, 7, [12, 'boolean', true])
  ends.down('set_passengers', { entityId: 7, passengers: [1] })
  const packets = setData(ends, 7, [11, 'int', wood])
  expect(names(packets).slice(0, 3)).toEqual(['entity_destroy', 'spawn_entity', 'set_passengers'])
  expect(packets[1].params).toMatchObject({ type: gameData('1.21.3').idOf('entity_type', expected), x: 1, y: 2, z: 3 })
  expect(dataOf(packets)).toEqual([[11, 'boolean', true]])
  ends.assertClean()
})

it('unloads a chunk before it is replaced, in a bundle unless one is open', async () => {
  const ends = await play()
  const chunk = (x: number) => names(ends.down('map_chunk', chunkPacket('1.21.1', x, 0, emptyBlocks())))
  expect(chunk(1)).toEqual(['map_chunk'])
  expect(chunk(1)).toEqual(['bundle_delimiter', 'unload_chunk', 'map_chunk', 'bundle_delimiter'])
  ends.down('bundle_delimiter')
  expect(chunk(1)).toEqual(['unload_chunk', 'map_chunk'])
  ends.down('bundle_delimiter')
  ends.down('unload_chunk', { chunkX: 1, chunkZ: 0 })
  expect(chunk(1)).toEqual(['map_chunk'])
})

it('revives a player whose entity data is kept', async () => {
  const ends = await play()
  ends.down('entity_update_attributes', {
    entityId: 1,
    properties: [{ key: 'generic.max_health', value: 40, modifiers: [] }],
  })
  const [{ worldState }] = ends.client.received('login')
  const packets = ends.down('respawn', { worldState, copyMetadata: 3 })
  expect(names(packets)).toEqual(['respawn', 'entity_metadata', 'entity_velocity', 'player_rotation'])
  expect(dataOf(packets)).toEqual([
    [6, 'pose', 0],
    [9, 'float', 40],
  ])
  expect(names(ends.down('respawn', { worldState, copyMetadata: 0 }))).toEqual(['respawn'])
})

it('sends the cursor and inventory slots in their own packets', async () => {
  const ends = await play()
  const set = (windowId: number) =>
    ends.down('set_slot', { windowId, stateId: 1, slot: 4, item: stack('1.21.1', 'stone') })
  expect([-1, -2, 0].flatMap((windowId) => names(set(windowId)))).toEqual([
    'set_cursor_item',
    'set_player_inventory',
    'set_slot',
  ])
})

it('stops the clock for a negative time, and names a cooldown by its item', async () => {
  const ends = await play()
  const [{ params }] = ends.down('update_time', { age: 1n, time: -6000n })
  expect([BigInt(params.time), params.tickDayTime]).toEqual([6000n, false])
  const itemID = gameData('1.21.1').idOf('item', 'ender_pearl')
  expect(ends.down('set_cooldown', { itemID, cooldownTicks: 20 })[0].params.cooldownGroup).toBe('minecraft:ender_pearl')
})

it("corrects an entity's position with the new packet, in degrees", async () => {
  const ends = await play()
  expect(
    ends.down('entity_teleport', { entityId: 7, x: 1, y: 2, z: 3, yaw: 64, pitch: -32, onGround: true }),
  ).toMatchObject([{ name: 'sync_entity_position', params: { x: 1, yaw: 90, pitch: -45, onGround: true } }])
})
