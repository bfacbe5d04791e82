/** Bytes as the game sends them, for each place where minecraft-data is wrong about a version before 1.20. */
import { hex, versionOf } from './peers.fixture'
import { decodeBody, RawLeg } from './raw-leg.fixture'

const string = (text: string) => Buffer.concat([Buffer.of(text.length), Buffer.from(text)]).toString('hex')
const zeros = (count: number) => '00'.repeat(count)

const [ONE, TWO, THREE, FOUR] = ['3ff0', '4000', '4008', '4010'].map((head) => head + zeros(6))
/** x = 1, y = 3, z = 2, as packed since 1.14. */
const POSITION = '0000004000002003'
const location = { x: 1, y: 3, z: 2 }
const death = `01 ${string('minecraft:the_end')} ${POSITION}`
const deathValue = { dimensionName: 'minecraft:the_end', location }
const toEntity = `${string('minecraft:entity')} 07 3fc00000 14`
const toEntityValue = { position: { entityId: 7, eyeHeight: 1.5 }, ticks: 20 }
const trade = `00 00 00 00 ${zeros(24)}`

const CASES: [fact: string, releases: string, packet: string, body: string, fields: object][] = [
  [
    'a changed block follows its position',
    '1.7.10',
    'clientbound.multi_block_change',
    `${zeros(8)} 0001 00000004 5a40 023e`,
    { records: [{ x: 5, z: 10, y: 64, blockId: 35, metadata: 14 }] },
  ],
  [
    'the feet come before the eyes',
    '1.7.10',
    'serverbound.position',
    `${ONE} ${TWO} ${THREE} ${FOUR} 01`,
    { x: 1, y: 2, stance: 3, z: 4 },
  ],
  [
    'the feet come before the eyes',
    '1.7.10',
    'serverbound.position_look',
    `${ONE} ${TWO} ${THREE} ${FOUR} ${zeros(9)}`,
    { y: 2, stance: 3 },
  ],
  ['a click has no point', '1.7.10', 'serverbound.use_entity', '00000007 02', { target: 7, mouse: 2 }],
  ['a map is 128 wide', '1.8', 'clientbound.map', '01 00 00 80 80 00 00 00', { columns: 128, rows: 128 }],
  ['a map is 128 wide', '1.16.5', 'clientbound.map', '01 00 00 00 00 80 80 00 00 00', { columns: 128, rows: 128 }],
  [
    'falling dust names a block',
    '1.10 1.12.2',
    'clientbound.world_particles',
    `0000002e ${zeros(33)} 0c`,
    { data: { state: 12 } },
  ],
  [
    'a recipe comes row by row',
    '1.14 1.16.2 1.19.2',
    'clientbound.declare_recipes',
    `01 ${string('minecraft:crafting_shaped')} ${string('a')} 02 01 00 00 00 00`,
    { recipes: [{ data: { width: 2, height: 1, ingredients: [[[], []]] } }] },
  ],
  [
    'a signal goes to an identifier',
    '1.17 1.18.2',
    'clientbound.sculk_vibration_signal',
    `${POSITION} ${string('minecraft:block')} ${POSITION} 14`,
    { position: location, ticks: 20 },
  ],
  [
    'a vibration names its entity once',
    '1.19 1.19.3',
    'clientbound.world_particles',
    `28 ${zeros(45)} ${toEntity}`,
    { data: toEntityValue },
  ],
  [
    'a vibration names its entity once',
    '1.19.4',
    'clientbound.entity_metadata',
    `01 0b 11 2b ${toEntity} ff`,
    { metadata: [{ entry: { value: { data: toEntityValue } } }] },
  ],
  [
    'trades are counted by a varint',
    '1.19',
    'clientbound.trade_list',
    `01 8001 ${trade.repeat(128)} 02 00 00 00`,
    { villagerLevel: 2 },
  ],
  [
    'cats, frogs and paintings have variants',
    '1.19',
    'clientbound.entity_metadata',
    '01 001305 011402 021609 ff',
    { metadata: ['calico', 'cold', 'sea'].map((value) => ({ entry: { value } })) },
  ],
  [
    'a place of death has a position',
    '1.19 1.19.2',
    'clientbound.entity_metadata',
    `01 00 15 ${death} ff`,
    { metadata: [{ entry: { value: deathValue } }] },
  ],
  [
    'a place of death has a position',
    '1.19.3',
    'clientbound.entity_metadata',
    `01 00 16 ${death} ff`,
    { metadata: [{ entry: { value: deathValue } }] },
  ],
  [
    'a place of death has a position',
    '1.19.4',
    'clientbound.entity_metadata',
    `01 00 17 ${death} ff`,
    { metadata: [{ entry: { value: deathValue } }] },
  ],
  [
    'a border may take longer than an int',
    '1.17 1.19 1.19.4',
    'clientbound.world_border_lerp_size',
    `${ONE} ${TWO} 8080808080 01`,
    { speed: 2n ** 35n },
  ],
]

const rows = CASES.flatMap(([fact, releases, ...rest]) =>
  releases.split(' ').map((release) => [release, fact, ...rest] as const),
)

test.each(rows)('in %s, %s (%s)', (release, _, packet, body, expected) => {
  const { fields, encoded } = decodeBody(new RawLeg(versionOf(release)), packet, hex(body))
  expect(fields).toMatchObject(expected)
  expect(encoded()).toEqual(hex(body))
})
