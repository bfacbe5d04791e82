import { ProtocolVersion } from '@viahost/minecraft'
import { CAPTURED_VERSIONS, orderedCaptures } from '../captures'
import { declaredData, entityTypes } from '../game/entity-data'
import { gameData } from '../game/game-data'
import { serializerNames } from '../game/older-entity-data'
import { spawnedType } from '../game/spawns'
import { PEER_VERSIONS, V } from '../game/versions'
import { EMPTY_STACK } from '../scripted/contents'
import { ALL_PAIRS } from './bridge'
import { closeScenes, scene, uuid } from './older-entities.fixture'

afterEach(closeScenes)

const OLDER = PEER_VERSIONS.filter(({ protocol }) => protocol < V.v1_20).map(({ name }) => name)
const classesOf = ({ protocol }) => ProtocolVersion.find(protocol).data.entityData
/** One of the versions that have the same types and fields stands for them all. */
const SERVERS = PEER_VERSIONS.filter(
  (version, index) =>
    OLDER.includes(version.name) &&
    (process.env.VIAHOST_MATRIX || classesOf(version) !== classesOf(PEER_VERSIONS[index + 1])),
).map(({ name }) => name)
const canonical = (type: string) => ({ zombie_pigman: 'zombified_piglin', potion: 'splash_potion' })[type] ?? type
const typeIn26_1 = (type: string) => (/^(chest_)?boat$/.test(type) ? `oak_${type}` : canonical(type))

/** Values that choose no other type. */
function sample(game, { name, serializer }) {
  const stone = game.idOf('item', 'stone')
  const position = { x: 1, y: 2, z: 3 }
  const values = {
    boolean: true,
    float: 1.5,
    long: 1n,
    string: name === 'type' ? 'brown' : uuid(7),
    component: '"text"',
    optional_component: '"text"',
    item_stack: { ...EMPTY_STACK, present: true, itemId: stone, blockId: stone, itemCount: 1, itemDamage: 0 },
    rotations: { pitch: 1, yaw: 2, roll: 3 },
    block_pos: position,
    optional_block_pos: position,
    vector3: position,
    quaternion: { ...position, w: 4 },
    optional_uuid: uuid(7),
    compound_tag: { type: 'compound', name: '', value: {} },
    particle: { particleId: game.protocol >= V.v1_13 && game.idOf('particle_type', 'flame') },
    villager_data: { villagerType: 1, villagerProfession: 1, level: 1 },
    optional_unsigned_int: 5,
  }
  return values[serializer] ?? (/^(kind|cat_type|type)$/.test(name) ? 0 : 1)
}

/** What 26.1 has in place of a field, by `type.field` or by field; null where nothing of it is entity data there. */
const SUCCESSORS = {
  ...{ effect_color: 'effect_particles', 'arrow.effect_color': 'effect_color', 'area_effect_cloud.color': null },
  ...{ particle_id: 'particle', particle_first: 'particle', particle_second: 'particle' },
  ...{ display_block: 'custom_display_block', custom_display: 'custom_display_block' },
  ...{ shoulder_left: 'shoulder_parrot_left', shoulder_right: 'shoulder_parrot_right' },
  ...{ arms_raised: 'mob_flags', illager_flags: 'mob_flags', guardian_flags: 'moving' },
  ...{ profession: 'villager_data', remaining_anger_time: 'anger_end_time', 'ocelot.flags': 'trusting' },
  interpolation_start_delta_ticks: 'transformation_interpolation_start_delta_ticks',
  interpolation_duration: 'transformation_interpolation_duration',
  // These choose the type or became equipment.
  ...{ kind: null, cat_type: null, 'boat.type': null, 'chest_boat.type': null, armor: null, saddle: null, swag: null },
  // These belong to another of the kinds that shared the type.
  ...{ 'zombie.converting': null, 'zombie_pigman.converting': null, 'ocelot.owneruuid': null },
  ...{ cape: null, carry_data: null, crystal_health: null, tail_health: null, shooter: null, attach_pos: null },
  ...{ treasure_pos: null, home_pos: null, travel_pos: null, going_home: null, travelling: null },
}

function successorOf(type: string, field: string) {
  if (field === 'owneruuid' && /horse|donkey|mule|llama|camel/.test(type)) return null
  const key = [`${type}.${field}`, field].find((each) => each in SUCCESSORS)
  return key ? SUCCESSORS[key] : field
}

function spawnAll({ serverGame, spawn }) {
  return entityTypes(serverGame).map((type, index) => {
    const fields = type === 'lightning_bolt' ? [] : declaredData(serverGame, type).filter(Boolean)
    const data = Object.fromEntries(fields.map((field) => [field.name, sample(serverGame, field)]))
    return { type, entityId: 100 + index, fields, packets: spawn(100 + index, type, data) }
  })
}

// The strict client, whose class tree was written apart from ours, checks the serializer of each field.
test.each(SERVERS)('each type of %s is the right one in 26.1, and all its data arrives', async (server) => {
  const world = await scene('26.1', server)
  const spawned = spawnAll(world)
  expect(spawned.length).toBeGreaterThan(60)
  expect(spawned.map(({ entityId }) => world.typeOf(entityId))).toEqual(spawned.map(({ type }) => typeIn26_1(type)))
  const lost = spawned.flatMap(({ type, fields, packets }) => {
    const arrived = world.dataIn(packets)
    const expected = fields.map(({ name }) => successorOf(type, name))
    return expected.filter((name) => name && !(name in arrived)).map((name) => `${type}.${name}`)
  })
  expect(lost).toEqual([])
})

const BETWEEN = process.env.VIAHOST_MATRIX
  ? ALL_PAIRS.filter(([client, server]) => OLDER.includes(client) && OLDER.includes(server))
  : ['1.9', '1.10', '1.12.2', '1.13.2', '1.14.4', '1.16.1', '1.16.5', '1.17', '1.19.2', '1.19.4']
      .map((client) => [client, '1.8'])
      .concat([
        ['1.10', '1.9'],
        ['1.13', '1.12.2'],
        ['1.14', '1.13.2'],
        ['1.16.5', '1.16'],
        ['1.19.3', '1.18.2'],
      ])

test.each(BETWEEN)('a %s client takes each type of %s with all its data', async (client, server) => {
  const world = await scene(client, server)
  const spawned = spawnAll(world)
  expect(spawned.map(({ entityId }) => canonical(world.typeOf(entityId)))).toEqual(
    spawned.map(({ type }) => canonical(type)),
  )
})

const CAPTURED = CAPTURED_VERSIONS.filter(({ protocol }) => protocol < V.v1_19_4)

test.each(CAPTURED.map(({ name }) => name))('the class tree fits the data that vanilla %s sent', (version) => {
  const game = gameData(version)
  const { entitySerializers } = ProtocolVersion.find(game.protocol).data
  const types = new Map<number, string>()
  let checked = 0
  for (const { name, params, captured } of orderedCaptures(version)) {
    const spawned = name === 'login' ? 'player' : spawnedType(game, name, params)
    if (spawned && captured) types.set(params.entityId, canonical(spawned))
    if (!captured || !params.metadata) continue
    const declared = entitySerializers.get(types.get(params.entityId) ?? 'lightning_bolt')
    for (const { key, type } of params.metadata) {
      // Of an entity whose spawn was not captured only the shared fields are known; 1.8 has two that nothing reads.
      if (!declared[key] && (!types.has(params.entityId) || game.protocol < V.v1_9)) continue
      expect([params.entityId, key, declared[key]?.[1]]).toEqual([
        params.entityId,
        key,
        serializerNames(game.protocol)[type],
      ])
      checked++
    }
    if (spawned && game.protocol >= V.v1_9) expect(params.metadata).toHaveLength(declared.length)
  }
  expect(checked).toBeGreaterThan(0)
})
