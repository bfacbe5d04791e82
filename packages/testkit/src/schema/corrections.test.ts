import { readMinecraftData, referenceRegistries } from '../game/sources'
import { packetCodec } from './codec'
import { mappedNames } from './editing'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const ONE = '3f800000'
const TWO = '40000000'
const DOUBLE = '3ff0000000000000'
const VECTOR = DOUBLE.repeat(3)
const POSITION = '0000004000003002'
const NAME = '0161'
const TEXT = '08 0001 61'
const EMPTY_TAG = '0a00'
const EFFECT = '01 00 14 00 01 01 00'

/** Reads bytes written out by hand, and demands the same bytes back. */
function read(version, direction, name, body) {
  const codec = packetCodec(version)
  const id = codec.packetNames('play', direction).indexOf(name)
  const bytes = Buffer.concat([Buffer.of(id), hex(body)])
  const { params } = codec.decode('play', direction, bytes)
  expect(codec.encode('play', direction, name, params)).toEqual(bytes)
  return params
}

function componentId(version, name) {
  const id = mappedNames(packetCodec(version).schema.types, 'SlotComponentType').indexOf(name)
  return Buffer.of(id).toString('hex')
}

test.each([
  [
    '1.20.5',
    'food',
    `04 ${ONE} 00 ${TWO} 01 ${EFFECT} ${ONE}`,
    { effects: [{ effect: { details: { duration: 20 } } }] },
  ],
  ['1.21', 'food', `04 ${ONE} 00 ${TWO} 01 01050000 00`, { usingConvertsTo: { itemId: 5 } }],
  ['1.21', 'potion_contents', '01 05 00 00', { potionId: 5 }],
  ['1.21.2', 'custom_model_data', '07', 7],
  ['1.20.5', 'trim', `00 ${NAME} 05 ${ONE} 01 02 ${NAME} ${TEXT} 01 01`, { material: { data: { itemModelIndex: 1 } } }],
  ['1.21.2', 'trim', `00 ${NAME} 05 ${ONE} 01 ${NAME} ${NAME} ${TEXT} 01 01`, { pattern: { patternId: 0 } }],
  ['1.21', 'instrument', `00 01 14 ${TWO}`, { data: { useDuration: 20, range: 2 } }],
  ['1.21.2', 'banner_patterns', `01 00 ${NAME} ${NAME} 03`, { layers: [{ pattern: { data: { assetId: 'a' } } }] }],
  ['1.21', 'can_break', `01 00 01 01 ${NAME} 00 00 01${NAME} 01${EMPTY_TAG} 01`, { showTooltip: true }],
  ['1.21', 'written_book_content', `${NAME} 00 ${NAME} 00 01 ${TEXT} 01${TEXT} 01`, { resolved: true }],
  ['1.21.2', 'equippable', '04 01 00 00 00 01 01 01', { slot: 'head' }],
  [
    '1.21.5',
    'can_break',
    `01 00 00 00 00 01 03${EMPTY_TAG}`,
    { predicates: [{ components: { partialMatchers: [{ type: 3 }] } }] },
  ],
  [
    '26.1',
    'can_break',
    `01 00 00 00 00 01 0103${EMPTY_TAG}`,
    { predicates: [{ components: { partialMatchers: [{ type: 3 }] } }] },
  ],
  ['1.21.9', 'bees', `01 0b ${EMPTY_TAG} 01 02`, { bees: [{ type: 11, minTicksInHive: 2 }] }],
  ['26.1', 'damage_type', '03', 3],
  ['26.1', 'chicken/variant', '00', 0],
  ['26.1', 'instrument', '03', { instrumentId: 2 }],
  ['26.1', 'jukebox_playable', '03', { songId: 2 }],
  ['26.1', 'provides_trim_material', '03', { materialId: 2 }],
  ['26.1', 'provides_banner_patterns', `00 ${NAME}`, { name: 'a' }],
  ['26.1', 'damage_resistant', '02 05', { ids: [5] }],
  ['26.1', 'blocks_attacks', `${ONE}${ONE} 00 ${ONE}${ONE}${ONE} 01 0205 00 00`, { bypassedBy: { ids: [5] } }],
])('%s reads the component %s', (version, type, body, data) => {
  const { item } = read(version, 'toClient', 'set_slot', `00 00 0000 01 01 01 00 ${componentId(version, type)} ${body}`)
  expect(item.components).toMatchObject([{ type, data }])
})

const EXPLOSION = `${VECTOR} ${ONE} 00 ${ONE}${ONE}${ONE} 01`
test.each([
  [
    '1.20',
    'entity_metadata',
    `01 0b 11 29 10${Buffer.from('minecraft:entity').toString('hex')} 05 ${TWO} 14 ff`,
    { metadata: [{ value: { data: { position: { entityEyeHeight: 2 }, ticks: 20 } } }] },
  ],
  [
    '1.20.3',
    'entity_metadata',
    `01 0b 11 2b 00 ${POSITION} 14 ff`,
    { metadata: [{ value: { data: { positionType: 'block' } } }] },
  ],
  [
    '1.20.3',
    'explosion',
    `${EXPLOSION} 02 07 17 ${NAME} 00`,
    { small_explosion_particle: { data: { blockState: 7 } }, sound: { soundName: 'a' } },
  ],
  [
    '1.21',
    'entity_metadata',
    `01 0b 11 0e ${ONE.repeat(6)} ${TWO} ff`,
    { metadata: [{ value: { data: { scale: 2 } } }] },
  ],
  [
    '1.20.5',
    'entity_metadata',
    '01 16 17 00 08 1a 00 ff',
    {
      metadata: [
        { type: 'wolf_variant', value: 0 },
        { type: 'painting_variant', value: 0 },
      ],
    },
  ],
  [
    '1.21',
    'entity_metadata',
    `01 08 1a 00 02 03 ${NAME} ff`,
    { metadata: [{ value: { variantData: { height: 3 } } }] },
  ],
  [
    '1.21',
    'entity_metadata',
    `01 08 19 01 ${NAME} ${POSITION} ff`,
    { metadata: [{ value: { location: { x: 1, y: 2, z: 3 } } }] },
  ],
  ['1.21.2', 'explosion', `${VECTOR} 01 ${VECTOR} 00 01`, { playerKnockback: { z: 1 } }],
  ['26.1', 'move_minecart', `01 01 ${VECTOR} ${VECTOR} 40 20 ${ONE}`, { steps: [{ yaw: 64, weight: 1 }] }],
  ['1.21.5', 'player_info', `40 01 ${'00'.repeat(16)} ac02`, { data: [{ listPriority: 300 }] }],
  ['1.20', 'face_player', `00 ${VECTOR} 01 05 01`, { entity_feet_eyes: 1 }],
  ['1.21', 'set_slot', 'ff 00 ffff 00', { windowId: -1 }],
  ['1.21', 'world_border_lerp_size', `${DOUBLE}${DOUBLE} 8080808020`, { speed: 2 ** 33 }],
  [
    '26.1',
    'update_time',
    `${'00'.repeat(8)} 01 00 8080808020 ${ONE} ${ONE}`,
    { clockUpdates: [{ totalTicks: 2 ** 33 }] },
  ],
  ['1.21', 'system_chat', '08 0008 eda0bdedb880 c080 00', { content: { value: '😀\0' } }],
])('%s reads the clientbound %s', (version, name, body, params) => {
  expect(read(version, 'toClient', name, body)).toMatchObject(params)
})

test.each([
  ['26.1', 'custom_click_action', `${NAME} 02 ${EMPTY_TAG}`, { nbt: { type: 'compound' } }],
  ['26.1', 'custom_click_action', `${NAME} 01 00`, { nbt: undefined }],
  ['1.20.5', 'enchant_item', '01 ac02', { enchantment: 300 }],
  [
    '1.21.5',
    'set_creative_slot',
    '0024 01 01 01 00 03 02 ac02',
    { item: { components: [{ type: 'damage', data: 300 }] } },
  ],
  [
    '1.21.5',
    'update_structure_block',
    `${POSITION} 00 00 00 000000 000000 00 00 00 ${ONE} ${'ff'.repeat(9)}01 0f`,
    { seed: -1, flags: 15 },
  ],
])('%s reads the serverbound %s', (version, name, body, params) => {
  expect(read(version, 'toServer', name, body)).toMatchObject(params)
})

;(referenceRegistries('1.21') ? test : test.skip)(
  'recipe serializers and attributes are in the order of the game',
  () => {
    const names = (version, path) => mappedNames(packetCodec(version).schema.play.toClient.types, path)
    expect(names('1.21', 'packet_declare_recipes.recipes.type')).toEqual(
      referenceRegistries('1.21').recipe_serializers.map((name) => `minecraft:${name}`),
    )
    for (const version of ['1.20.5', '1.21', '1.21.2', '26.1']) {
      expect(names(version, 'packet_entity_update_attributes.properties.key')).toEqual(
        referenceRegistries(version).attributes,
      )
    }
  },
)

test('clients have no server links to send, though the shared schema still says so', () => {
  expect(packetCodec('1.21').has('configuration', 'toServer', 'server_links')).toBe(false)
  expect(JSON.stringify(readMinecraftData('1.21', 'protocol').configuration.toServer)).toContain('server_links')
})

test('reading equipment leaves the bytes as they were', () => {
  expect(read('1.21', 'toClient', 'entity_equipment', '01 80 00 01 00').equipments).toHaveLength(2)
})

test('writing refuses an unknown enum name', () => {
  expect(() => packetCodec('1.21').encode('play', 'toClient', 'difficulty', { difficulty: 'brutal' })).toThrow('brutal')
})
