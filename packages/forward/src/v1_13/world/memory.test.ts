import { fromCells } from '@viahost/minecraft'
import { AIR, blockIn } from './block'
import { RememberedSection, WorldMemory } from './memory'

const sectionOf = (...palette: string[]) => ({
  blocks: fromCells(
    palette,
    new Uint16Array(4096).map((_, cell) => cell % palette.length),
    4,
  ),
})

test('blocks that are alike to their neighbours take no bits, and caves take one', () => {
  const bytes = (...palette: string[]) => RememberedSection.of(sectionOf(...palette).blocks).bytes
  const solid = bytes('stone', 'dirt', 'iron_ore', 'gravel')
  expect(solid).toBe(new RememberedSection().bytes)
  expect(bytes('stone', 'dirt', 'air') - solid).toBe(4096 / 8 + 8)
})

test('a section keeps every cell as it grows through each width', () => {
  const section = new RememberedSection()
  const expected = new Array(4096).fill(AIR)
  for (let turn = 0; turn < 3000; turn++) {
    const cell = (turn * 2731) % 1021
    section.set(cell, (expected[cell] = blockIn(`white_banner[rotation=${Math.floor(turn / 10)}]`)))
    if (turn % 50 === 0) expect(expected.findIndex((block, at) => section.get(at) !== block)).toBe(-1)
  }
  expect(section.bytes).toBeGreaterThan(8192)
})

test('past its limit the memory forgets its oldest chunks, and unloading frees all', () => {
  const memory = new WorldMemory(10_000)
  for (let x = 0; x < 50; x++) {
    memory.load(x, -1, { sections: [sectionOf('stone', 'air')] }, true)
    memory.set(x * 16, 100, -1, blockIn('snow_block'))
    expect(memory.bytes).toBeLessThanOrEqual(10_000)
  }
  expect([memory.at(0, 100, -1).name, memory.at(49 * 16, 100, -1).name]).toEqual(['air', 'snow_block'])
  for (let x = 0; x < 50; x++) memory.unload(x, -1)
  expect(memory.bytes).toBe(0)
})
