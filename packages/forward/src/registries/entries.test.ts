import { denseEntries } from './entries'

const vanilla = () => new Map([['plains', { from: 'vanilla' }]])
const entry = (key: string, from = key) => ({ key, value: { from } })

it('keeps every id through holes and repeated names', () => {
  const sent = [undefined, entry('minecraft:a', 'first'), entry('a', 'second'), entry('viahost:unused_0', 'own')]
  expect([...denseEntries('biome', sent, vanilla)]).toEqual([
    ['viahost:unused_0_', { from: 'first' }],
    ['a', { from: 'first' }],
    ['viahost:unused_2', { from: 'second' }],
    ['viahost:unused_0', { from: 'own' }],
  ])
})

it("fills in vanilla's body, and names an entry that has none to be had", () => {
  expect([...denseEntries('biome', [{ key: 'minecraft:plains' }], vanilla)]).toEqual([['plains', { from: 'vanilla' }]])
  expect(() => denseEntries('biome', [{ key: 'pack:x' }], vanilla)).toThrow('"pack:x" of registry "biome" has no body')
  expect(() => denseEntries('biome', [{ key: 'plains', value: 3 }], vanilla)).toThrow('has no body')
})
