import { legOf, Link, nbt, plain } from '../items/link.fixture'
import { ProtocolVersion } from '../versions'
import { blockEntities } from './codecs'

function carried(server: string, client: string, type: string | number, snbt?: string) {
  const link = new Link(server, client)
  const action = typeof type === 'number' ? type : link.server.idOf('block_entity_type', type)
  const received = link.down('tile_entity_data', { location: { x: 0, y: 0, z: 0 }, action, nbtData: snbt && nbt(snbt) })
  return { type: link.client.nameOf('block_entity_type', received.action), data: plain(received.nbtData) }
}

const EMPTY = `'{"text":""}'`

// Each as 1.20 and as 26.1 save it.
describe.each([
  [
    'sign',
    `{is_waxed:1b,front_text:{color:"red",messages:['{"text":"a"}','{"text":"b","bold":true}',${EMPTY},${EMPTY}]}}`,
    '{is_waxed:1b,front_text:{color:"red",messages:["a",{text:"b",bold:1b},"",""]}}',
  ],
  [
    'banner',
    `{CustomName:'{"text":"Flag"}',Patterns:[{Pattern:"cre",Color:5}]}`,
    '{CustomName:"Flag",patterns:[{pattern:"minecraft:creeper",color:"lime"}]}',
  ],
  [
    'skull',
    '{SkullOwner:{Name:"Alex",Id:[I;1,2,3,4],Properties:{textures:[{Value:"dGV4"}]}}}',
    '{profile:{name:"Alex",id:[I;1,2,3,4],properties:[{name:"textures",value:"dGV4"}]}}',
  ],
  [
    'campfire',
    '{Items:[{Slot:2b,id:"minecraft:beef",Count:1b,tag:{CustomModelData:4}}]}',
    '{Items:[{Slot:2b,id:"minecraft:beef",count:1,components:{"minecraft:custom_model_data":{floats:[4f]}}}]}',
  ],
  [
    'brushable_block',
    '{hit_direction:1,item:{id:"minecraft:scute",Count:1b}}',
    '{hit_direction:1,item:{id:"minecraft:turtle_scute",count:1}}',
  ],
  ['decorated_pot', '{sherds:["minecraft:brick"]}', '{sherds:["minecraft:brick"]}'],
  [
    'beacon',
    '{Levels:4,Primary:1,Secondary:10}',
    '{Levels:4,primary_effect:"minecraft:speed",secondary_effect:"minecraft:regeneration"}',
  ],
  ['end_gateway', '{Age:5L,ExitPortal:{X:1,Y:2,Z:3}}', '{Age:5L,exit_portal:[I;1,2,3]}'],
  ['conduit', '{Target:[I;1,2,3,4]}', '{Target:[I;1,2,3,4]}'],
  [
    'mob_spawner',
    '{SpawnData:{entity:{id:"minecraft:husk",HandItems:[{},{}],ArmorItems:[{},{},{},{id:"minecraft:chain",Count:1b}]}}}',
    '{SpawnData:{entity:{id:"minecraft:husk",equipment:{head:{id:"minecraft:iron_chain",count:1}}}}}',
  ],
])('a %s', (type, old, now) => {
  it('goes up', () => expect(carried('1.20', '26.1', type, old)).toEqual({ type, data: plain(nbt(now)) }))
  it('goes down', () => expect(carried('26.1', '1.20', type, now)).toEqual({ type, data: plain(nbt(old)) }))
})

it("converts a vault's item, with its name still JSON before 1.21.5", () => {
  const vault = (name: string) =>
    `{shared_data:{display_item:{id:"minecraft:stick",count:1,components:{"minecraft:custom_name":${name}}}}}`
  expect(carried('1.21', '1.21.5', 'vault', vault(`'"a"'`)).data).toEqual(plain(nbt(vault('"a"'))))
})

it('gives a sign four readable lines', () => {
  expect(carried('1.20', '26.1', 'sign', '{back_text:{messages:["not JSON"]}}').data.back_text.messages).toEqual([
    'not JSON',
    '',
    '',
    '',
  ])
})

it('sends an update that does nothing for an unknown type, and never one without data', () => {
  expect(carried('1.20', '1.20.5', 999)).toEqual({ type: 'daylight_detector', data: {} })
  expect(carried('26.1', '1.20.5', 'shelf', '{a:1}')).toEqual({ type: 'daylight_detector', data: {} })
})

it('leaves unknown types out of a chunk', () => {
  const at = { x: 1, y: 2, z: 3 }
  const decoded = blockEntities.decode(
    [999, -1, 1, 41].map((type) => ({ ...at, type })),
    legOf('1.20.3', 'server'),
  )
  expect(decoded.map(({ type }) => type)).toEqual(['chest', 'crafter'])
  expect(blockEntities.encode(decoded, legOf('1.20', 'client'))).toEqual([{ ...at, type: 1 }])
})

it('passes undecoded only where the format and the ids hold', () => {
  const { v1_21_4, v1_21_5, v1_21_7, v1_21_9 } = ProtocolVersion
  expect([
    blockEntities.same!(v1_21_5, v1_21_7),
    blockEntities.same!(v1_21_4, v1_21_5),
    blockEntities.same!(v1_21_7, v1_21_9),
  ]).toEqual([true, false, false])
})
