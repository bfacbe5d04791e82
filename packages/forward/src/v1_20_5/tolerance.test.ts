import { declaredData, entityTypes, gameData, joined, textField } from '@viahost/testkit'
import { dataOf, EMPTY, names, setData, spawn, uuid } from '../shared/play.fixture'
import { serializerOf } from './data-types'

const play = () => joined('1.20.6', '1.20.4')
const title = textField(765, 'A')
const old = gameData('1.20.4')

it('changes only the boss bars that the client has', async () => {
  const ends = await play()
  const bar = { entityUUID: uuid(3), title, health: 1, color: 0, dividers: 0, flags: 0 }
  const passed = (...actions: number[]) => actions.map((action) => ends.down('boss_bar', { ...bar, action }).length)
  expect(passed(2, 3, 0, 2, 5, 1, 4)).toEqual([0, 0, 1, 1, 1, 1, 0])
  ends.assertClean()
})

it("forgets the boss bars when a proxy's next server has the client configured again", async () => {
  let join
  const edit = (name, params) => (name === 'login' ? (join = params) : params)
  const ends = await joined('1.20.6', '1.20.1', { server: { edit } })
  ends.down('boss_bar', { entityUUID: uuid(3), action: 0, title: '"A"', health: 1, color: 0, dividers: 0, flags: 0 })
  const updates = () => ends.down('boss_bar', { entityUUID: uuid(3), action: 2, health: 0.5 }).length
  ends.down('login', join)
  expect(updates()).toBe(1)
  const other = structuredClone(join)
  const [overworld] = other.dimensionCodec.value['minecraft:dimension_type'].value.value.value.value
  overworld.element.value.ambient_light.value = 0.5
  expect(names(ends.down('login', other))).toContain('start_configuration')
  expect(updates()).toBe(0)
})

it('adds an objective once', async () => {
  const ends = await play()
  const objective = { name: 'kills', displayText: title, type: 0 }
  const passed = [0, 0, 2, 1, 0].map((action) => ends.down('scoreboard_objective', { ...objective, action }).length)
  expect(passed).toEqual([1, 0, 1, 1, 1])
  ends.assertClean()
})

it('keeps slots and properties within their window', async () => {
  const ends = await play()
  const passed = (windowId: number, ...slots: number[]) =>
    slots.map((slot) => ends.down('set_slot', { windowId, stateId: 1, slot, item: EMPTY }).length)
  const shown = (windowId: number) =>
    ends.down('window_items', { windowId, stateId: 1, items: Array(90).fill(EMPTY), carriedItem: EMPTY })[0].params
      .items.length
  expect([passed(0, -1, 45, 46), passed(-2, -1, 40, 41), passed(-1, -1)]).toEqual([[0, 1, 0], [0, 1, 0], [1]])

  const FURNACE = 14
  ends.down('open_window', { windowId: 1, inventoryType: FURNACE, windowTitle: title })
  expect([shown(0), shown(1), passed(1, 38, 39)]).toEqual([46, 39, [1, 0]])
  const progress = (property: number) => ends.down('craft_progress_bar', { windowId: 1, property, value: 1 }).length
  expect([progress(3), progress(4)]).toEqual([1, 0])

  spawn(ends, 7, 'donkey')
  ends.down('open_horse_window', { windowId: 2, nbSlots: 17, entityId: 7 })
  expect(shown(2)).toBe(53)
})

it('sends an entity only what its kind can take', async () => {
  const ends = await play()
  const [BOAT, GUARDIAN, PLAYER] = [7, 8, 1]
  spawn(ends, BOAT, 'boat')
  spawn(ends, GUARDIAN, 'elder_guardian')
  const takers = (name: string, fields: object, idField = 'entityId') =>
    [BOAT, GUARDIAN, PLAYER].filter((id) => ends.down(name, { ...fields, [idField]: id }).length > 0)
  expect(takers('animation', { animation: 0 })).toEqual([GUARDIAN, PLAYER])
  expect(takers('animation', { animation: 2 })).toEqual([PLAYER])
  expect(takers('animation', { animation: 4 })).toEqual([BOAT, GUARDIAN, PLAYER])
  expect(takers('entity_status', { entityStatus: 21 })).toEqual([GUARDIAN])
  expect(takers('entity_status', { entityStatus: 63 })).toEqual([])
  expect(takers('collect', { collectedEntityId: 9, pickupItemCount: 1 }, 'collectorEntityId')).toEqual([
    GUARDIAN,
    PLAYER,
  ])
  expect(takers('entity_update_attributes', { properties: [] })).toEqual([GUARDIAN, PLAYER])
})

it('keeps the first of two modifiers with one id', async () => {
  const ends = await play()
  const modifiers = [1, 2, 1].map((id, amount) => ({ uuid: uuid(id), amount, operation: 0 }))
  const properties = [{ name: 'generic.max_health', value: 20, modifiers }]
  const [{ params }] = ends.down('entity_update_attributes', { entityId: 1, properties })
  expect(params.properties[0].modifiers.map(({ amount }) => amount)).toEqual([0, 1])
})

it('leaves out entity data in the wrong serializer', async () => {
  const ends = await play()
  spawn(ends, 7, 'armor_stand')
  expect(dataOf(setData(ends, 7, [2, 'string', 'Hi'], [3, 'boolean', true], [15, 'int', 1]))).toEqual([
    [3, 'boolean', true],
  ])
  spawn(ends, 8, 'text_display')
  const turn = { x: 0, y: 0, z: 0, w: 1 }
  const data = setData(ends, 8, [11, 'float', 1], [12, 'vector3', { x: 1, y: 2, z: 3 }], [13, 'quaternion', turn])
  expect(dataOf(data).map(([index]) => index)).toEqual([12, 13])
  spawn(ends, 9, 'sniffer')
  expect(dataOf(setData(ends, 9, [17, 'sniffer_state', 1]))).toEqual([[17, 'sniffer_state', 1]])
  ends.assertClean()
})

it.each(['1.19.4', '1.20.4'])('expects the serializer that %s declares for each field', (version) => {
  const game = gameData(version)
  const differing = entityTypes(game).flatMap((type) =>
    declaredData(game, type)
      .filter(({ name, serializer }) => serializerOf(type === 'potion' ? 'splash_potion' : type, name) !== serializer)
      .map(({ name }) => name),
  )
  // minecraft-data has other names for the first two in 1.19.4, and the last is decoded to a block state.
  const renamed = version === '1.19.4' ? ['interpolation_start_delta_ticks', 'interpolation_duration'] : []
  expect([...new Set(differing)]).toEqual([...renamed, 'display_block'])
})

it('keeps a player on the ground, and from digging, with a negative amplifier', async () => {
  const ends = await play()
  const give = (effect: string, amplifier: number) =>
    ends.down('entity_effect', {
      entityId: 1,
      effectId: old.idOf('mob_effect', effect),
      amplifier,
      duration: 99,
      hideParticles: 0,
    })
  const jumpIn = (packets) => packets.at(-1).params.properties[0].value
  const grounded = give('jump_boost', -128)
  expect([names(grounded)[0], jumpIn(grounded)]).toEqual(['remove_entity_effect', 0])
  expect(jumpIn(give('jump_boost', -3))).toBeCloseTo(0.22)
  const effectId = old.idOf('mob_effect', 'jump_boost')
  expect(jumpIn(ends.down('remove_entity_effect', { entityId: 1, effectId }))).toBeCloseTo(0.42)
  expect(give('jump_boost', 2)).toMatchObject([{ params: { amplifier: 2 } }])
  expect(give('mining_fatigue', -1)).toMatchObject([{ params: { amplifier: 3 } }])
})

it('shows the usual number of sparkles where a plant grows', async () => {
  const ends = await play()
  const shown = (effectId: number, data: number) =>
    ends.down('world_event', { effectId, location: { x: 0, y: 0, z: 0 }, data, global: false })[0].params
  expect([shown(1505, 0), shown(2005, 0), shown(2005, 4)]).toMatchObject([
    { effectId: 1505, data: 15 },
    { effectId: 2011, data: 15 },
    { effectId: 2011, data: 4 },
  ])
})
