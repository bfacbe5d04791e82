import { CodecError } from '../codec/errors'
import { readRegistryCodec } from './registry-codec'

test('entries stand at their ids', () => {
  const value = [
    { name: 'b', id: 2, element: { height: 16 } },
    { name: 'a', id: 0 },
  ]
  expect(readRegistryCodec({ biome: { value } }).get('biome')).toEqual([
    { key: 'a' },
    undefined,
    { key: 'b', value: { height: 16 } },
  ])
})

test.each([{ id: 0 }, { name: 'a' }, { name: 'a', id: -1 }, { name: 'a', id: 0.5 }, { name: 'a', id: 65_536 }])(
  'refuses the entry %j',
  (entry) => {
    expect(() => readRegistryCodec({ biome: { value: [entry] } })).toThrow(CodecError)
  },
)

test('refuses many registries that are all padding', () => {
  const registries = Array.from({ length: 1000 }, (_, index) => [`r${index}`, { value: [{ name: 'a', id: 65_535 }] }])
  expect(() => readRegistryCodec(Object.fromEntries(registries))).toThrow('more than 262144 ids')
})
