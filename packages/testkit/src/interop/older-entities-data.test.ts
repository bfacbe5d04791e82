import { toPlain } from '../game/nbt'
import { closeScenes, named, names, scene, uuid } from './older-entities.fixture'

afterEach(closeScenes)

describe('types that were told apart by their data', () => {
  test.each([
    ['1.8', 'horse', { kind: 1 }, 'donkey'],
    ['1.8', 'horse', { kind: 2 }, 'mule'],
    ['1.8', 'horse', { kind: 3 }, 'zombie_horse'],
    ['1.10', 'horse', { kind: 4 }, 'skeleton_horse'],
    ['1.8', 'skeleton', { kind: 1 }, 'wither_skeleton'],
    ['1.10', 'skeleton', { kind: 2 }, 'stray'],
    ['1.8', 'zombie', { kind: 1 }, 'zombie_villager'],
    ['1.10', 'zombie', { kind: 6 }, 'husk'],
    ['1.10', 'zombie_pigman', { kind: 1 }, 'zombified_piglin'],
    ['1.8', 'guardian', { guardian_flags: 4 }, 'elder_guardian'],
    ['1.8', 'ocelot', { cat_type: 2 }, 'cat'],
    ['1.13.2', 'ocelot', { cat_type: 3 }, 'cat'],
  ])('a %s %s with %j spawns once, as a %s', async (server, type, data, expected) => {
    const { spawn, typeOf } = await scene('26.1', server)
    expect(named(spawn(5, type, data), 'spawn_entity')).toHaveLength(1)
    expect(typeOf(5)).toBe(expected)
  })

  it('spawns a mob again when its first data names another kind', async () => {
    const { spawn, set, typeOf, dataIn } = await scene('26.1', '1.8')
    spawn(5, 'skeleton')
    expect(dataIn(set(5, { kind: 1, health: 7 })).health).toBe(7)
    expect(typeOf(5)).toBe('wither_skeleton')
  })

  it('turns a tamed ocelot into a cat at its next known position', async () => {
    const { ends, spawn, set, typeOf, dataIn } = await scene('1.19.4', '1.12.2')
    spawn(5, 'ocelot', { cat_type: 0, health: 9 })
    set(5, { cat_type: 2, flags: 5 })
    const packets = ends.down('entity_teleport', { entityId: 5, x: 7, y: 8, z: 9, yaw: 0, pitch: 0, onGround: true })
    expect(typeOf(5)).toBe('cat')
    expect(named(packets, 'spawn_entity')).toMatchObject([{ x: 7, y: 8, z: 9 }])
    expect(dataIn(packets)).toMatchObject({ variant: 2, flags: 5, health: 9 })
  })

  it('ignores an object number that no type has, as old clients did', async () => {
    const { spawn } = await scene('26.1', '1.8')
    expect(spawn(5, 'boat', {}, { type: 74 })).toEqual([])
  })
})

test.each([
  ['1.8', '26.1', 'cow', { baby: -1, air_supply: 300, silent: 1 }, { baby: true, air_supply: 300, silent: true }],
  ['1.8', '26.1', 'cow', { baby: 1, custom_name: '' }, { baby: false, custom_name: undefined }],
  ['1.8', '26.1', 'player', { shared_flags: 0x12 }, { shared_flags: 0x02, living_entity_flags: 1, pose: 5 }],
  ['1.12.2', '26.1', 'player', { shared_flags: -128 }, { pose: 1 }],
  ['1.13.2', '26.1', 'player', { shared_flags: 0x10 }, { pose: 3 }],
  ['1.13.2', '26.1', 'player', { living_entity_flags: 4 }, { pose: 4 }],
  ['1.8', '26.1', 'armor_stand', { client_flags: 0x12 }, { no_gravity: true }],
  ['1.8', '1.12.2', 'horse', { kind: 1, flags: 0x4e }, { flags: 0x26, chest: true }],
  ['1.8', '1.9', 'horse', { armor: 9, owneruuid: '' }, { armor: 0, owneruuid: undefined }],
  ['1.8', '26.1', 'wolf', { owneruuid: uuid(3), collar_color: 1 }, { owneruuid: uuid(3), collar_color: 14 }],
  ['1.15.2', '1.16.5', 'wolf', { flags: 3 }, { flags: 1, remaining_anger_time: 1 }],
  ['1.8', '26.1', 'villager', { profession: 1 }, { villager_data: { villagerType: 2, villagerProfession: 9 } }],
  ['1.10', '26.1', 'zombie', { kind: 3 }, { villager_data: { villagerProfession: 4 } }],
  ['1.12.2', '26.1', 'zombie', { mob_flags: 2, arms_raised: true }, { mob_flags: 6 }],
  ['1.10', '26.1', 'snow_golem', { pumpkin: 0 }, { pumpkin: 16 }],
  ['1.10', '26.1', 'arrow', { effect_color: 0 }, { effect_color: -1 }],
  ['1.12.2', '26.1', 'shulker', { color: 10 }, { color: 16 }],
  ['1.12.2', '26.1', 'firework_rocket', { attached_to_target: 0 }, { attached_to_target: 0 }],
  ['1.12.2', '26.1', 'firework_rocket', { attached_to_target: 8 }, { attached_to_target: 9 }],
  ['1.16.5', '26.1', 'cow', { pose: 6 }, { pose: 7 }],
  ['1.19.2', '26.1', 'warden', { pose: 12 }, { pose: 13 }],
  ['1.19.3', '1.19.4', 'boat', { type: 5 }, { type: 6 }],
  ['1.19.4', '26.1', 'item_display', { right_rotation: { x: 0, y: 1, z: 0, w: 0 } }, { right_rotation: { w: -1 } }],
])('from %s to %s, a %s with %j has %j', async (server, client, type, sent, expected) => {
  const { spawn, dataIn } = await scene(client, server)
  expect(dataIn(spawn(5, type, sent))).toMatchObject(expected)
})

it('makes a custom name a component', async () => {
  const { spawn, dataIn } = await scene('26.1', '1.8')
  expect(toPlain(dataIn(spawn(5, 'cow', { custom_name: '§cDaisy "D"' })).custom_name)).toBe('§cDaisy "D"')
})

it('mends a number in the wrong serializer, and leaves out what cannot be mended', async () => {
  const { ends, spawn, dataIn } = await scene('26.1', '1.8')
  spawn(5, 'slime')
  const metadata = [
    { key: 16, type: 2, value: 4 },
    { key: 6, type: 4, value: 'healthy' },
    { key: 30, type: 0, value: 1 },
  ]
  expect(dataIn(ends.down('entity_metadata', { entityId: 5, metadata }))).toEqual({ size: 4 })
})

test.each(['1.8', '1.12.2'])('the blocks that the entities of %s show keep their data value', async (server) => {
  const { spawn, dataIn, clientGame } = await scene('26.1', server)
  const redWool = 35 | (14 << 12)
  const states = [
    named(spawn(5, 'falling_block', {}, { objectData: redWool }), 'spawn_entity')[0].objectData,
    dataIn(spawn(6, 'enderman', { carry_state: server === '1.8' ? (redWool << 16) >> 16 : redWool })).carry_state,
    dataIn(spawn(7, 'minecart', { display_block: redWool, custom_display: 1 })).custom_display_block,
  ]
  expect(states.map((id) => clientGame.blockState(id).name)).toEqual(['red_wool', 'red_wool', 'red_wool'])
})

it("renumbers a minecart's block for a client that takes it as a plain number", async () => {
  const { spawn, dataIn, clientGame, serverGame } = await scene('1.20.4', '1.16.5')
  const { display_block } = dataIn(spawn(5, 'minecart', { display_block: serverGame.defaultState('anvil') }))
  expect(clientGame.blockState(display_block).name).toBe('anvil')
})

it("joins the fields of a cloud's particle", async () => {
  const { spawn, dataIn, clientGame } = await scene('26.1', '1.12.2')
  const { particle } = dataIn(spawn(5, 'area_effect_cloud', { particle_id: 37, particle_first: 41 }))
  expect([particle.type, clientGame.blockState(particle.data).name]).toEqual(['block', 'gold_block'])
})

test.each([
  ['1.8', { objectData: 1, yaw: 64 }, '1.13.2', 4],
  ['1.8', { objectData: 3, yaw: -64 }, '26.1', 5],
  ['1.16.5', { objectData: 0, yaw: -128 }, '26.1', 2],
  ['1.16.5', { objectData: 1, pitch: -64 }, '26.1', 1],
])('a frame of %s with %j faces the same way in %s', async (server, fields, client, objectData) => {
  const { spawn } = await scene(client, server)
  expect(named(spawn(5, 'item_frame', {}, fields), 'spawn_entity')).toMatchObject([{ objectData }])
})

it('hangs a painting by its block, its direction and its title', async () => {
  const { spawn, dataIn } = await scene('1.19.4', '1.8')
  const packets = spawn(5, 'painting', {}, { title: 'SkullAndRoses', direction: 3 })
  expect(packets[0].params).toMatchObject({ x: 1, y: 2, z: 3, objectData: 5 })
  expect(dataIn(packets).painting_variant).toBe(18)
})

it('gives a thrown 1.8 potion its item', async () => {
  const { spawn, dataIn, clientGame } = await scene('1.16.5', '1.8')
  const { item_stack } = dataIn(spawn(5, 'potion', {}, { objectData: 16421 }))
  expect(item_stack.itemId).toBe(clientGame.idOf('item', 'splash_potion'))
  expect(toPlain(item_stack.nbtData)).toMatchObject({ Potion: 'minecraft:strong_healing' })
})

test.each([
  ['1.12.2', 8],
  ['26.1', 7],
])('a 1.8 arrow names its shooter as %s counts', async (client, objectData) => {
  const { spawn } = await scene(client, '1.8')
  const velocity = { x: 8000, y: 0, z: 0 }
  expect(named(spawn(5, 'arrow', {}, { objectData: 7, velocity }), 'spawn_entity')).toMatchObject([{ objectData }])
})

it("puts a horse's armour on it after it has spawned", async () => {
  const { spawn, clientGame } = await scene('26.1', '1.8')
  const packets = spawn(5, 'horse', { armor: 3 })
  expect(names(packets)[0]).toBe('spawn_entity')
  const item = { itemId: clientGame.idOf('item', 'diamond_horse_armor') }
  expect(named(packets, 'entity_equipment')[0].equipments).toMatchObject([{ slot: 6, item }])
})

it('lays a player in a bed and wakes them', async () => {
  const { ends, spawn, dataIn } = await scene('26.1', '1.8')
  spawn(5, 'player')
  const location = { x: 1, y: 2, z: 3 }
  expect(dataIn(ends.down('bed', { entityId: 5, location }))).toEqual({ sleeping_pos: location, pose: 2 })
  expect(dataIn(ends.down('animation', { entityId: 5, animation: 2 }))).toEqual({ sleeping_pos: undefined, pose: 0 })
})

test.each([
  ['1.9.4', 6],
  ['1.10', 7],
])("takes a %s potion's item at index %i too", async (server, key) => {
  const { ends, spawn, dataIn, clientGame } = await scene('26.1', server)
  spawn(5, 'potion')
  const metadata = [{ key, type: 5, value: { blockId: 438, itemCount: 1, itemDamage: 0 } }]
  const { item_stack } = dataIn(ends.down('entity_metadata', { entityId: 5, metadata }))
  expect(item_stack.itemId).toBe(clientGame.idOf('item', 'splash_potion'))
})
