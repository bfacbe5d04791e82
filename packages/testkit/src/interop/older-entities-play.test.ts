import { toPlain } from '../game/nbt'
import { EMPTY_STACK } from '../scripted/contents'
import { closeScenes, named, names, scene, uuid } from './older-entities.fixture'

afterEach(() => {
  closeScenes()
  jest.useRealTimers()
})

const stack = (blockId: number) => ({ blockId, itemCount: 1, itemDamage: 0 })
const move = (entityId: number, dX: number) => ({ entityId, dX, dY: 0, dZ: 0, onGround: true })

describe('movement behind 1.8', () => {
  it('adds up to the position that the server has, over every size of move', async () => {
    const { ends, spawn } = await scene('26.1', '1.8')
    let units = -12_345
    let { x } = spawn(5, 'cow', {}, { x: units })[0].params
    for (let dX = -128; dX < 128; dX++) {
      units += dX
      x += ends.down('rel_entity_move', move(5, dX))[0].params.dX / 4096
      expect(x).toBe(units / 32)
    }
  })

  test.each(['1.9', '1.16.5', '26.1'])('a %s client answers a teleport with its position alone', async (client) => {
    const { ends } = await scene(client, '1.8')
    const { toServer } = ends.during(() => ends.server.teleport(3.5, 20, 4.5))
    expect(toServer).toMatchObject([{ name: 'position_look', params: { x: 3.5, y: 20, z: 4.5 } }])
  })

  async function timed() {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] })
    const { ends } = await scene('1.12.2', '1.8')
    return { ends, over: (action: () => void) => ends.during(action).toServer }
  }

  it('ticks a player who stands still twenty times a second', async () => {
    const { ends, over } = await timed()
    ends.up('flying', { onGround: true })
    jest.advanceTimersByTime(1000)
    const sent = over(() => jest.advanceTimersByTime(10_000))
    expect(named(sent, 'flying')).toEqual(Array(200).fill({ onGround: true }))
  })

  it('adds nothing for a client that sends each tick, even unevenly', async () => {
    const { ends, over } = await timed()
    const sent = over(() => {
      for (let tick = 0; tick < 100; tick++) {
        jest.advanceTimersByTime(tick % 2 ? 10 : 90)
        ends.client.send('look', { yaw: tick, pitch: 0, onGround: true })
      }
    })
    expect(names(sent)).toEqual(Array(100).fill('look'))
  })

  it('makes up at most twenty packets after a stall', async () => {
    const { over } = await timed()
    const stalled = performance.now() + 60_000
    const clock = jest.spyOn(performance, 'now').mockReturnValue(stalled)
    expect(over(() => jest.advanceTimersByTime(50))).toHaveLength(20)
    clock.mockRestore()
  })

  it('leaves no timer behind a closed connection', async () => {
    const { ends } = await timed()
    const running = jest.getTimerCount()
    ends.connection.release()
    expect([running, jest.getTimerCount()]).toEqual([1, 0])
  })
})

describe('riding behind 1.8', () => {
  const attach = (entityId: number, vehicleId: number, leash = false) => ({ entityId, vehicleId, leash })

  it('turns attachments into passenger lists, and keeps leashes', async () => {
    const { ends, spawn } = await scene('26.1', '1.8')
    for (const id of [5, 6, 7]) spawn(id, 'pig')
    const seats = (packet) => named(ends.down('attach_entity', packet), 'set_passengers')
    expect(seats(attach(5, 6))).toEqual([{ entityId: 6, passengers: [5] }])
    expect(seats(attach(5, 7))).toEqual([
      { entityId: 6, passengers: [] },
      { entityId: 7, passengers: [5] },
    ])
    expect(seats(attach(6, 7))).toEqual([{ entityId: 7, passengers: [6] }])
    expect(seats(attach(5, -1))).toEqual([])
    expect(seats(attach(6, -1))).toEqual([{ entityId: 7, passengers: [] }])
    expect(ends.down('attach_entity', attach(5, 6, true))).toMatchObject([{ params: { entityId: 5, vehicleId: 6 } }])
  })

  it("moves the player's boat as the server does, and sends the server their keys", async () => {
    const { ends, spawn, self } = await scene('26.1', '1.8')
    spawn(5, 'boat', {}, { yaw: -64 })
    expect(names(ends.down('rel_entity_move', move(5, 16)))).toEqual(['rel_entity_move'])
    ends.down('attach_entity', attach(self, 5))
    expect(named(ends.down('rel_entity_move', move(5, 16)), 'vehicle_move')).toMatchObject([
      { x: 2, y: 2, z: 3, yaw: 0 },
    ])
    expect(ends.up('vehicle_move', { x: 9, y: 2, z: 3, yaw: 0, pitch: 0, onGround: false })).toEqual([])
    expect(names(ends.up('player_input', { inputs: { forward: true } }))).toEqual(['steer_vehicle'])
  })
})

it('unseats the player before a teleport that says so', async () => {
  const { ends, spawn, self } = await scene('26.1', '1.18.2')
  spawn(5, 'boat')
  ends.down('set_passengers', { entityId: 5, passengers: [self, 9] })
  const teleport = { x: 8, y: 0, z: 8, yaw: 0, pitch: 0, flags: 0, teleportId: 50, dismountVehicle: true }
  expect(ends.down('position', teleport)).toMatchObject([
    { params: { entityId: 5, passengers: [9] } },
    { name: 'position' },
  ])
})

describe('fighting', () => {
  const attribute = (packets, key: string) =>
    named(packets, 'entity_update_attributes').flatMap(({ properties }) =>
      properties.filter((each) => (each.key ?? each.name) === key).map(({ value }) => value),
    )

  it('has no attack cooldown behind 1.8, in any life', async () => {
    const { ends } = await scene('1.12.2', '1.8')
    ends.server.respawn('the_nether')
    expect(attribute(ends.client.log, 'generic.attackSpeed')).toEqual([1024, 1024])
  })

  it('fills the armour bar behind 1.8 from what the server sends and what the player clicks', async () => {
    const { ends } = await scene('1.12.2', '1.8')
    const [diamondChestplate, ironBoots] = [stack(311), stack(309)]
    const armor = (action: () => void) => attribute(ends.during(action).toClient, 'generic.armor')
    const put = (slot, item) => armor(() => ends.server.send('set_slot', { windowId: 0, slot, item }))
    let action = 0
    const click = (slot, mode, item = EMPTY_STACK) =>
      armor(() => ends.client.send('window_click', { windowId: 0, slot, mouseButton: 0, action: ++action, mode, item }))
    expect(put(6, diamondChestplate)).toEqual([8])
    expect(put(20, ironBoots)).toEqual([])
    expect(click(20, 1)).toEqual([10])
    expect(click(6, 0, diamondChestplate)).toEqual([2])
    expect(click(5, 0)).toEqual([])
    expect(click(6, 0)).toEqual([10])
  })

  it('renames attributes, and leaves out those that the client would leave over', async () => {
    const { ends, self } = await scene('1.16.5', '1.8')
    const modifiers = [{ uuid: uuid(1), amount: 0.3, operation: 2 }]
    const properties = ['generic.movementSpeed', 'Some Plugin'].map((key) => ({ key, value: 0.1, modifiers }))
    expect(ends.down('update_attributes', { entityId: self, properties })[0].params.properties).toEqual([
      { key: 'minecraft:generic.movement_speed', value: 0.1, modifiers },
    ])
  })

  it('sends an attack, and a use of the main hand alone', async () => {
    const { ends, spawn } = await scene('1.16.5', '1.8')
    spawn(5, 'cow')
    const use = (fields) => named(ends.up('use_entity', { target: 5, sneaking: false, ...fields }), 'use_entity')
    expect(use({ mouse: 1 })).toMatchObject([{ target: 5, mouse: 1 }])
    expect(use({ mouse: 0, hand: 0 })).toMatchObject([{ target: 5, mouse: 0 }])
    expect(use({ mouse: 0, hand: 1 })).toEqual([])
  })

  test.each([
    ['1.8', 2, 'generic'],
    ['1.12.2', 37, 'on_fire'],
    ['1.18.2', 57, 'freeze'],
  ])('entity event of %s number %i is damage of type %s', async (server, entityStatus, type) => {
    const { ends, self } = await scene('26.1', server)
    const [{ name, params }] = ends.down('entity_status', { entityId: self, entityStatus })
    const types = ends.client.received('registry_data').find(({ id }) => id === 'minecraft:damage_type').entries
    expect([name, types[params.sourceTypeId].key]).toEqual(['damage_event', `minecraft:${type}`])
    expect(names(ends.down('animation', { entityId: self, animation: 1 }))).toEqual(['hurt_animation'])
  })

  it('keeps the knockback', async () => {
    const { ends, self } = await scene('1.20.4', '1.8')
    const packet = { entityId: self, velocity: { x: 3201, y: 2887, z: -1 } }
    expect(ends.down('entity_velocity', packet)[0].params).toEqual(packet)
  })

  it('renumbers equipment, which a 1.8 player counted from their own boots', async () => {
    const { ends, spawn, self } = await scene('26.1', '1.8')
    expect(named(spawn(5, 'player', {}, { currentItem: 276 }), 'entity_equipment')[0].equipments[0].slot).toBe(0)
    const slotsOf = (entityId) =>
      [0, 1, 2, 3, 4].map(
        (slot) => ends.down('entity_equipment', { entityId, slot, item: stack(1) })[0]?.params.equipments[0].slot,
      )
    expect(slotsOf(5)).toEqual([0, 2, 3, 4, 5])
    expect(slotsOf(self)).toEqual([2, 3, 4, 5, undefined])
  })

  it('shows an effect with its particles and its icon, and the longest as endless', async () => {
    const { ends, self } = await scene('26.1', '1.8')
    const effect = { entityId: self, effectId: 1, amplifier: 1, duration: 32_767, hideParticles: true }
    expect(ends.down('entity_effect', effect)[0].params).toMatchObject({ effectId: 0, duration: -1, flags: 6 })
  })
})

describe('boss bars behind 1.8', () => {
  it('follows a boss from its spawn to its end', async () => {
    const { ends, spawn, set } = await scene('26.1', '1.8')
    const [added] = named(spawn(5, 'wither', { health: 150 }), 'boss_bar')
    expect([added.action, added.health, toPlain(added.title)]).toEqual([
      0,
      0.5,
      { translate: 'entity.minecraft.wither' },
    ])
    const [health, title] = named(set(5, { health: 75, custom_name: 'Lobby' }), 'boss_bar')
    expect([health.health, toPlain(title.title)]).toEqual([0.25, 'Lobby'])
    const removed = named(ends.down('entity_destroy', { entityIds: [5] }), 'boss_bar')
    expect(removed).toMatchObject([{ entityUUID: added.entityUUID, action: 1 }])
  })

  it('shows sixteen at most, and takes them away with their world', async () => {
    const { ends, spawn } = await scene('26.1', '1.8')
    for (let id = 5; id < 25; id++) spawn(id, 'ender_dragon')
    ends.server.respawn('the_nether')
    expect(ends.client.received('boss_bar').map(({ action }) => action)).toEqual([
      ...Array(16).fill(0),
      ...Array(16).fill(1),
    ])
  })
})

test.each([
  ['1.17', '1.16.5', ['destroy_entity', 'destroy_entity']],
  ['1.17.1', '1.16.5', ['entity_destroy']],
])('a %s client on %s loses two entities by %j', async (client, server, expected) => {
  const { ends } = await scene(client, server)
  expect(names(ends.down('entity_destroy', { entityIds: [5, 6] }))).toEqual(expected)
})

it('repeats to an older server the abilities that it gave', async () => {
  const { ends } = await scene('26.1', '1.12.2')
  ends.down('abilities', { flags: 0b0101, flyingSpeed: 0.25, walkingSpeed: 0.5 })
  expect(ends.up('abilities', { flags: 2 })[0].params).toEqual({ flags: 0b0111, flyingSpeed: 0.25, walkingSpeed: 0.5 })
})

it('gives an entity another UUID while its own is taken, since 1.17 would leave it out', async () => {
  const { ends, spawn } = await scene('26.1', '1.12.2')
  const shared = { objectUUID: uuid(0), entityUUID: uuid(0) }
  const uuidOf = (entityId: number, type: string) => spawn(entityId, type, {}, shared)[0].params.objectUUID
  const given = [uuidOf(5, 'armor_stand'), uuidOf(6, 'armor_stand'), uuidOf(7, 'cow')]
  expect([given[0], new Set(given).size]).toEqual([uuid(0), 3])
  ends.down('entity_destroy', { entityIds: [5] })
  expect(uuidOf(8, 'cow')).toBe(uuid(0))
})
