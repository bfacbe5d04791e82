import { blockOf, BlockStates } from './block-states'

const states = new BlockStates([
  ['air', 0],
  ['slab', 3, ['type', 'top', 'bottom', 'double'], ['waterlogged', 'true', 'false']],
  ['stone', 0],
])

const ALL = [
  'air',
  'slab[type=top,waterlogged=true]',
  'slab[type=top,waterlogged=false]',
  'slab[type=bottom,waterlogged=true]',
  'slab[type=bottom,waterlogged=false]',
  'slab[type=double,waterlogged=true]',
  'slab[type=double,waterlogged=false]',
  'stone',
]

test('ids count through the last property first', () => {
  expect(states.count).toBe(8)
  expect(ALL.map((_, id) => states.stateOf(id))).toEqual(ALL)
  expect(ALL.map((state) => states.idOf(state))).toEqual([0, 1, 2, 3, 4, 5, 6, 7])
})

test.each([
  ['no properties', 'slab', 4],
  ['a missing property', 'slab[type=top]', 2],
  ['an unknown property', 'slab[lit=true,type=double]', 6],
  ['an unknown value', 'slab[type=sideways,waterlogged=true]', 3],
  ['another order', 'slab[waterlogged=true,type=top]', 1],
])('a state with %s keeps what it can', (_, state, id) => expect(states.idOf(state)).toBe(id))

test('what the version lacks has no id and no name', () => {
  expect(['deepslate', 'constructor', ''].map((state) => states.idOf(state))).toEqual([undefined, undefined, undefined])
  expect([-1, 8].map((id) => states.stateOf(id))).toEqual([undefined, undefined])
})

test('blockOf drops the properties', () => expect([ALL[0], ALL[1]].map(blockOf)).toEqual(['air', 'slab']))
