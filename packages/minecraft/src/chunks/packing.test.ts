import { hex, peer, seeded } from '../codec/peers.fixture'
import { bitsFor, longsFor, pack, unpack } from './packing'

test('bitsFor gives the width of the highest index', () => {
  expect([0, 1, 2, 3, 4, 5, 64, 65, 32_768, 32_769].map(bitsFor)).toEqual([0, 0, 1, 2, 2, 3, 6, 7, 15, 16])
})

test('longsFor leaves the top of each long empty', () => {
  expect([0, 4, 5, 15].map((bits) => longsFor(4096, bits))).toEqual([0, 256, 342, 1024])
})

test('values fill a long from its lowest bit, and the rest is zero', () => {
  const values = Int32Array.of(1, 2, 3, 4, 0xfff, 6)
  const bytes = hex('0fff004003002001 0000000000000006')
  expect(pack(values, 12)).toEqual(bytes)
  expect(unpack(bytes, 12, 6)).toEqual(values)
  expect(unpack(hex('ffff004003002001 ffffffffff000006'), 12, 6)).toEqual(values)
})

test('a width of 0 holds zeros', () => expect(unpack(Buffer.alloc(0), 0, 2)).toEqual(Int32Array.of(0, 0)))

test.each(Array.from({ length: 20 }, (_, index) => index + 1))('%i bits agree with prismarine-chunk', (bits) => {
  const random = seeded(bits)
  const values = Int32Array.from({ length: 130 }, () => random(2 ** bits))
  const theirs = new (peer('prismarine-chunk/src/pc/common/BitArrayNoSpan'))({ bitsPerValue: bits, capacity: 130 })
  values.forEach((value, index) => theirs.set(index, value))
  const words: Buffer[] = []
  theirs.writeBuffer({ writeUInt32BE: (word: number) => words.push(hex(word.toString(16).padStart(8, '0'))) })
  expect(pack(values, bits)).toEqual(Buffer.concat(words))
  expect(unpack(Buffer.concat(words), bits, 130)).toEqual(values)
})
