/** The states that clients worked out from a block's neighbours until 1.13. */
import { joined, type Bridge } from './bridge'
import { chunkWith, finish, legacyId, sendLegacyChunk, setLegacyBlock, shown, unload } from './older-world.fixture'

/** The block under test is the first. It lies in a chunk's corner and at a section's top, so all borders are crossed. */
const AT = { here: '15,63,15', north: '15,63,14', east: '16,63,15', south: '15,63,16', west: '14,63,15' }
Object.assign(AT, { above: '15,64,15', below: '15,62,15', upEast: '16,64,15', downSouth: '15,62,16' })

const stairs = (facing: string, shape: string) => `oak_stairs facing=${facing} half=bottom shape=${shape}`

const CASES: [fact: string, blocks: Record<string, string | number>, shown: string, ifOtherIn1_8?: string][] = [
  ['a fence joins wood and stone', { here: 85, east: 188, south: 1, north: 113, west: 20 }, 'oak_fence east south'],
  ['a fence avoids gourds and leaves', { here: 85, east: 103, south: 18, west: 89 }, 'oak_fence'],
  [
    'a fence joins the end of a gate',
    { here: 85, east: '107:0', south: '107:0' },
    'oak_fence east',
    'oak_fence east south',
  ],
  ['a fence joins the back of stairs', { here: 85, east: '53:1', west: '53:1' }, 'oak_fence east', 'oak_fence'],
  ['a pane joins glass and bars', { here: 102, east: 20, south: 101, west: 85 }, 'glass_pane east south'],
  ['a pane stands alone', { here: 102 }, 'glass_pane', 'glass_pane east north south west'],
  ['a straight wall has no post', { here: 139, east: 139, west: 1 }, 'cobblestone_wall east=low west=low'],
  ['a wall carries a torch', { here: 139, east: 139, west: 1, above: '50:5' }, 'cobblestone_wall east=low up west=low'],
  ['a wall turns', { here: 139, east: 139, south: 139 }, 'cobblestone_wall east=low south=low up'],
  ['a gate sinks into a wall', { here: '107:0', east: 139 }, 'oak_fence_gate facing=south in_wall'],
  ['stairs turn outward', { here: '53:0', east: '67:3' }, stairs('east', 'outer_left')],
  ['stairs turn inward', { here: '53:3', south: '53:0' }, stairs('north', 'inner_right')],
  ['stairs in a row stay straight', { here: '53:0', east: '53:3', south: '53:0' }, stairs('east', 'straight')],
  ['stairs ignore the other half', { here: '53:0', east: '53:7' }, stairs('east', 'straight')],
  [
    'a door has its hinge above',
    { here: '64:5', above: '64:10' },
    'oak_door facing=south half=lower hinge=left open powered',
  ],
  [
    'a door has its direction below',
    { here: '71:9', below: '71:6' },
    'iron_door facing=west half=upper hinge=right open',
  ],
  ['a chest has its pair clockwise', { here: '54:2', east: '54:2' }, 'chest facing=north type=left'],
  ['a chest has its pair the other way', { here: '54:3', east: '54:3' }, 'chest facing=south type=right'],
  ['a chest is no trapped one', { here: '54:2', east: '146:2' }, 'chest facing=north type=single'],
  ['wire runs across its block', { here: '55:7', east: '76:5' }, 'redstone_wire east=side power=7 west=side'],
  [
    'wire climbs and falls',
    { here: 55, east: 1, upEast: 55, downSouth: 55 },
    'redstone_wire east=up power=0 south=side',
  ],
  ['wire is cut from above', { here: 55, east: 1, upEast: 55, above: 1 }, 'redstone_wire power=0'],
  [
    'wire joins the ends of repeaters',
    { here: 55, east: '93:0', south: '93:0' },
    'redstone_wire north=side power=0 south=side',
  ],
  ['a repeater is locked', { here: '93:0', east: '94:3' }, 'repeater delay=1 facing=south locked'],
  ['a repeater that points away locks none', { here: '93:0', east: '94:1' }, 'repeater delay=1 facing=south'],
  [
    'tripwire joins a hook that faces it',
    { here: 132, east: '131:1', south: '131:1', north: 132 },
    'tripwire east north',
  ],
  ['a plant is what its lower half is', { here: '175:10', below: '175:4' }, 'rose_bush half=upper'],
  ['grass lies under snow', { here: 2, above: 78 }, 'grass_block snowy'],
  ['a ripe stem bends to its fruit', { here: '104:7', south: 86, east: 103 }, 'attached_pumpkin_stem facing=south'],
  ['a young stem does not', { here: '105:6', east: 103 }, 'melon_stem age=6'],
  ['fire clings to what burns', { here: 51, east: 5, south: 1, above: 35 }, 'fire age=0 east up'],
  ['fire on the ground does not', { here: 51, east: 5, below: 1 }, 'fire age=0'],
  ['a vine hangs from a ceiling', { here: '106:1', above: 1 }, 'vine south up'],
  ['chorus branches', { here: 199, below: 121, east: 199, above: 200, south: 121 }, 'chorus_plant down east up'],
]
const CHUNKS = [
  [0, 0],
  [1, 0],
  [0, 1],
]

describe.each(['1.12.2', '1.8.8'])('1.16.5 on %s', (server) => {
  let ends: Bridge
  beforeAll(async () => void (ends = await joined('1.16.5', server)))
  afterAll(() => finish(ends))

  const cases = CASES.map(([fact, blocks, now, in1_8]) => [fact, blocks, server === '1.8.8' ? in1_8 : now] as const)
  test.each(cases.filter(([, , expected]) => expected))('%s, however the blocks arrive', (_, around, expected) => {
    const blocks = Object.fromEntries(Object.entries(around).map(([side, block]) => [AT[side], block]))
    const seen: string[] = []
    for (const order of [CHUNKS, CHUNKS.toReversed()]) {
      for (const [x, z] of order) unload(ends, x, z)
      for (const [x, z] of order) sendLegacyChunk(ends, x, z, blocks)
      seen.push(shown(ends, AT.here))
    }
    for (const order of [Object.entries(blocks), Object.entries(blocks).toReversed()]) {
      for (const [key] of order) setLegacyBlock(ends, key, 0)
      for (const [key, block] of order) setLegacyBlock(ends, key, block)
      seen.push(shown(ends, AT.here))
    }
    expect(seen).toEqual([expected, expected, expected, expected])
  })
})

describe.each(['1.13', '26.1'])('%s on 1.12.2', (client) => {
  let ends: Bridge
  beforeEach(async () => {
    ends = await joined(client, '1.12.2')
    sendLegacyChunk(ends, -1, -1, { '-1,31,-1': 85, '-2,31,-1': 85, '-5,31,-5': 2 })
    sendLegacyChunk(ends, 0, -1, { '0,31,-1': 85 })
  })
  afterEach(() => finish(ends))

  test('a fence lets go of a neighbour that is broken or unloaded', () => {
    expect(shown(ends, '-1,31,-1')).toBe('oak_fence east west')
    setLegacyBlock(ends, '-2,31,-1', 0)
    expect(shown(ends, '-1,31,-1')).toBe('oak_fence east')
    unload(ends, 0, -1)
    expect(shown(ends, '-1,31,-1')).toBe('oak_fence')
  })

  test('blocks that change together join each other and their neighbours', () => {
    const records = [0x1f, 0x2f].map((horizontalPos) => ({ horizontalPos, y: 31, blockId: legacyId(85) }))
    ends.down('multi_block_change', { chunkX: 0, chunkZ: -1, records })
    expect([0, 1, 2].map((x) => shown(ends, `${x},31,-1`))).toEqual([
      'oak_fence east west',
      'oak_fence east west',
      'oak_fence west',
    ])
  })

  test('a block that the server puts back brings the shapes of its neighbours with it', () => {
    const { chunks } = ends.client.judge.model
    chunks.get('-1,-1')!.setState(-2, 31, -1, 0)
    setLegacyBlock(ends, '-1,31,-1', 85)
    expect(shown(ends, '-2,31,-1')).toBe('oak_fence east')
  })

  test('a change that reshapes nothing stays one packet', () =>
    expect(setLegacyBlock(ends, '-1,32,-1', 1).map(({ name }) => name)).toEqual(['block_change']))

  test('a part of a chunk leaves the rest, and reshapes the layer below it', () => {
    const whole = chunkWith(ends, -1, -1, [['-5,0,-5', legacyId(78)]])
    ends.down('map_chunk', { ...whole, groundUp: false, bitMap: 0b100, chunkData: whole.chunkData.subarray(0, -256) })
    expect(['-5,32,-5', '-5,31,-5', '-2,31,-1'].map((key) => shown(ends, key))).toEqual([
      'snow layers=1',
      'grass_block snowy',
      'oak_fence east',
    ])
  })

  test('another world has none of the old neighbours', () => {
    ends.server.respawn('the_nether')
    sendLegacyChunk(ends, 0, -1, { '0,31,-1': 85 })
    expect(shown(ends, '0,31,-1')).toBe('oak_fence')
  })
})
