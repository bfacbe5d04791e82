import { versionOf } from '../codec/peers.fixture'
import { Leg } from '../leg'
import { metaAboveId } from '../values/blocks'
import { ProtocolVersion } from '../versions'
import { blockOf, propertiesOf, stateWith } from './block-states'
import { files, read, withNewestProperties } from './reference.fixture'

const newest = new Leg(ProtocolVersion.v26_1, 'client')
const legacy = new Leg(ProtocolVersion.v1_12_2, 'server')

const RENAMED = {
  ...{ sign: 'oak_sign', wall_sign: 'oak_wall_sign', grass: 'short_grass' },
  ...{ grass_path: 'dirt_path', chain: 'iron_chain' },
}

/** What a property that came later must be, for the block to stay what it was. */
function added(block: string, property: string) {
  if (property === 'waterlogged') return String(/coral$|^conduit$/.test(block))
  return { axis: 'y', powered: 'false', unstable: 'false', cracked: 'false', bloom: 'false' }[property]
}

function inNewest(state: string, file: string, propertiesIn26: Map<string, string[]>) {
  const upgraded = withNewestProperties(state, file)
  const own = blockOf(upgraded)
  const block = /^1\.1[23]$/.test(file) && own === 'stone_slab' ? 'smooth_stone_slab' : (RENAMED[own] ?? own)
  const later = propertiesIn26.get(block)!.map((property) => [property, added(block, property)])
  return stateWith(block, { ...Object.fromEntries(later), ...propertiesOf(upgraded) })
}

;(files.length > 0 ? describe : describe.skip)('against the true lists of states', () => {
  const sorted = (state: string) => stateWith(blockOf(state), propertiesOf(state))
  let states26: string[]
  let propertiesIn26: Map<string, string[]>
  beforeAll(() => {
    states26 = read('26.1').blockstates.map(sorted)
    propertiesIn26 = new Map(states26.map((state) => [blockOf(state), Object.keys(propertiesOf(state))]))
  })

  const FILES = { '1.13': '1.13', '1.13.2': '1.13.1 1.13.2', '1.14': '1.14 1.14.1 1.14.2 1.14.3 1.14.4' }
  Object.assign(FILES, { '1.15': '1.15 1.15.1 1.15.2', '1.16': '1.16 1.16.1', '1.16.2': '1.16.2 1.16.3 1.16.4' })
  Object.assign(FILES, { '1.17': '1.17 1.17.1', '1.18': '1.18 1.18.2', '1.19': '1.19 1.19.1' })
  Object.assign(FILES, { '1.19.3': '1.19.3', '1.19.4': '1.19.4' })
  const expectations = new Map<string, string>()

  test.each(Object.entries(FILES))('every state in the list of %s is the right one in 26.1', (file, releases) => {
    const expected = read(file).blockstates.map((state: string) => {
      if (/^(redstone_wire|stone_slab)/.test(state) || !expectations.has(state))
        expectations.set(state, inNewest(state, file, propertiesIn26))
      return expectations.get(state)
    })
    for (const states of new Set(releases.split(' ').map((release) => versionOf(release).data.blockStates!))) {
      expect(states.count).toBe(expected.length)
      const wrong = expected.flatMap((state: string, id: number) => {
        const ours = states26[newest.blockStateId(states.stateOf(id)!)]
        return ours === state ? [] : `${id} is ${state}, not ${ours}`
      })
      expect(wrong.slice(0, 5)).toEqual([])
    }
  })

  test('every id and meta of 1.12 is the right state in 26.1', () => {
    const listed = Object.entries<string>(read('1.12').blocks)
    // The list hides the flag for decay in a distance, and is for 1.13, whose TNT could not be unstable.
    const plain = (state: string) => state.replace(/distance=\d/, '').replace('unstable=true', 'unstable=false')
    const wrong = listed.flatMap(([id, state]) => {
      const ours = states26[newest.blockStateId(legacy.blockStateOf(Number(id)))]
      const expected = inNewest(state, '1.12', propertiesIn26)
      return plain(ours) === plain(expected) ? [] : `${+id >> 4}:${+id & 15} is ${expected}, not ${ours}`
    })
    expect(listed).toHaveLength(1687)
    expect(wrong).toEqual([])
  })
})

test.each([
  ['a known one', 35, 14, 'red_wool'],
  ['a renamed block', 31, 1, 'short_grass'],
  ['a full cauldron', 118, 3, 'water_cauldron[level=3]'],
  ['a wall', 139, 1, 'mossy_cobblestone_wall[east=none,north=none,south=none,up=true,waterlogged=false,west=none]'],
  ['a meta with a high bit too many', 5, 9, 'spruce_planks'],
  ['a meta that means nothing', 4, 7, 'cobblestone'],
  ['a chest with no direction', 54, 0, 'chest[facing=north,type=single,waterlogged=false]'],
  [
    'the suspended tripwire of 1.8',
    132,
    7,
    'tripwire[attached=true,disarmed=false,east=false,north=false,powered=true,south=false,west=false]',
  ],
  ['a block that never was', 253, 0, 'air'],
])('before 1.13, %s', (_, id, meta, state) => {
  expect(legacy.blockStateOf((id << 4) | meta)).toBe(state)
  expect(metaAboveId.decode(id | (meta << 12), legacy)).toBe(state)
})

test('an id before 1.13 comes back as itself, unless it stood for no state', () => {
  const back = (id: number) => legacy.blockStateId(legacy.blockStateOf(id))
  const ids = Array.from({ length: 4096 }, (_, id) => id)
  expect(ids.filter((id) => back(id) === id)).toHaveLength(1682)
  expect(ids.filter((id) => legacy.blockStateOf(back(id)) !== legacy.blockStateOf(id))).toEqual([])
  expect([8 << 4, 9 << 4, (18 << 4) | 12].map(back)).toEqual([8 << 4, 9 << 4, (18 << 4) | 12])
})

test.each([
  ['water[level=0]', 9, 0],
  ['dead_bush', 32, 0],
  ['oak_stairs[facing=south,half=top,shape=inner_left,waterlogged=true]', 53, 6],
  ['oak_leaves[distance=7,persistent=true,waterlogged=false]', 18, 4],
])('%s has its nearest id before 1.13', (state, id, meta) => expect(legacy.blockStateId(state)).toBe((id << 4) | meta))
