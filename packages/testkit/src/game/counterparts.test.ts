import { blockComparison } from './counterparts'
import { gameData } from './game-data'

function stateOf(version, name, properties = {}) {
  const game = gameData(version)
  const { minStateId, maxStateId } = game.blocks[game.idOf('block', name)]
  const states = Array.from({ length: maxStateId - minStateId + 1 }, (_, offset) => minStateId + offset)
  return states.find((id) =>
    Object.entries(properties).every(([key, value]) => game.blockState(id).properties[key] === value),
  )
}

test('across the flattening a data value decides the block and its properties', () => {
  const compare = blockComparison('26.1', '1.8')
  expect(compare(1 * 16 + 1, stateOf('26.1', 'granite'))).toBeUndefined()
  expect(compare(1 * 16 + 1, stateOf('26.1', 'stone'))).toBe('granite[] arrived as stone[]')
  expect(compare(31 * 16 + 1, stateOf('26.1', 'short_grass'))).toBeUndefined()
  expect(compare(17 * 16 + 4, stateOf('26.1', 'oak_log', { axis: 'x' }))).toBeUndefined()
  expect(compare(17 * 16 + 4, stateOf('26.1', 'oak_log', { axis: 'z' }))).toMatch('axis=x')
})

test('what an old state leaves to its neighbours or its block entity may be anything', () => {
  const compare = blockComparison('1.16.5', '1.12.2')
  expect(compare(85 * 16, stateOf('1.16.5', 'oak_fence', { east: 'true', waterlogged: 'false' }))).toBeUndefined()
  expect(
    compare(26 * 16, stateOf('1.16.5', 'blue_bed', { facing: 'south', occupied: 'false', part: 'foot' })),
  ).toBeUndefined()
  expect(compare(175 * 16, stateOf('1.16.5', 'lilac', { half: 'lower' }))).toMatch('sunflower')
})

test('a name changes only for the versions on both sides of the change', () => {
  const smooth = stateOf('26.1', 'smooth_stone_slab')
  expect(blockComparison('26.1', '1.13.2')(stateOf('1.13.2', 'stone_slab'), smooth)).toBeUndefined()
  expect(blockComparison('26.1', '1.14')(stateOf('1.14', 'stone_slab'), smooth)).toMatch('arrived as smooth')
  expect(blockComparison('1.12.2', '1.8')(16, 17)).toMatch('meta=1')
})
