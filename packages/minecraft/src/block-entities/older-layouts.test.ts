import { versionOf } from '../codec/peers.fixture'
import { NEWEST } from '../items/end'
import { Leg } from '../leg'
import { convertBlockEntity } from './data'

test.each([
  [
    '1.12.2',
    'piston',
    { blockId: 17, blockData: 5 },
    { blockState: { Name: 'minecraft:spruce_log', Properties: { axis: 'x' } } },
  ],
  ['1.12.2', 'chest', { CustomName: '{Loot}' }, { CustomName: '{Loot}' }],
  ['1.8', 'mob_spawner', { EntityId: 'CaveSpider' }, { SpawnData: { entity: { id: 'minecraft:cave_spider' } } }],
  [
    '1.12.2',
    'mob_spawner',
    { SpawnData: { id: 'minecraft:villager_golem' } },
    { SpawnData: { entity: { id: 'minecraft:iron_golem' } } },
  ],
  ['1.15.2', 'conduit', { target_uuid: { M: -1n << 32n, L: 0x1ffffffffn } }, { Target: Int32Array.of(-1, 0, 1, -1) }],
  ['1.15.2', 'jigsaw', { attachement_type: 'a:b', target_pool: 'a:c' }, { name: 'a:b', target: 'a:b', pool: 'a:c' }],
  [
    '1.19.4',
    'decorated_pot',
    { shards: ['minecraft:pottery_shard_skull'] },
    { sherds: ['minecraft:skull_pottery_sherd'] },
  ],
  [
    '1.16.5',
    'sign',
    { Color: 'red', Text3: '{"text":"c"}' },
    { front_text: { color: 'red', messages: ['', '', 'c', ''] } },
  ],
])('in %s a %s goes to the newest layout, and back', (release, type, old, newest) => {
  const leg = new Leg(versionOf(release), 'server')
  expect(convertBlockEntity(type, old, leg, NEWEST)).toEqual(newest)
  expect(convertBlockEntity(type, newest, NEWEST, leg)).toMatchObject(old)
})
