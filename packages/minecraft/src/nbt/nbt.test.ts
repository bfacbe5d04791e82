import { CodecError } from '../codec/errors'
import { hex, peer } from '../codec/peers.fixture'
import { Reader } from '../codec/reader'
import { Writer } from '../codec/writer'
import { asCompound, asList, asNumber, asString, byte, double, float, short, type Compound, type Tag } from './tag'

const read = (bytes: string | Buffer) => new Reader(typeof bytes === 'string' ? hex(bytes) : bytes).nbt()

function written(tag: Tag, method: 'nbt' | 'namedNbt' = 'nbt') {
  const writer = new Writer()
  writer[method](tag)
  return writer.finish()
}

describe('a tag of every type, as prismarine-nbt writes it', () => {
  const nbt = peer('prismarine-nbt')
  const bytes: Buffer = nbt.writeUncompressed(
    nbt.comp({
      byte: nbt.byte(-1),
      short: nbt.short(-300),
      int: nbt.int(70_000),
      long: nbt.long([-1, 5]),
      float: nbt.float(0.5),
      double: nbt.double(2),
      bytes: nbt.byteArray([1, -2]),
      string: nbt.string('Grüße 雪'),
      list: nbt.list(nbt.comp([{ a: nbt.int(1) }, {}])),
      none: nbt.list(nbt.string([])),
      compound: nbt.comp({ inner: nbt.string('') }),
      ints: nbt.intArray([1, -2]),
      longs: nbt.longArray([[0, 1]]),
    }),
  )
  const value = {
    byte: byte(-1),
    short: short(-300),
    int: 70_000,
    long: 5n - 2n ** 32n,
    float: float(0.5),
    double: double(2),
    bytes: Int8Array.of(1, -2),
    string: 'Grüße 雪',
    list: [{ a: 1 }, {}],
    none: [],
    compound: { inner: '' },
    ints: Int32Array.of(1, -2),
    longs: BigInt64Array.of(1n),
  }

  test('is read', () => expect(new Reader(bytes).namedNbt()).toEqual(value))

  test('is written back the same, down to the type of an empty list', () => {
    expect(written(new Reader(bytes).namedNbt(), 'namedNbt')).toEqual(bytes)
  })

  test('is refused when cut short at any byte', () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(() => new Reader(bytes.subarray(0, length)).namedNbt()).toThrow(CodecError)
    }
  })
})

test('plain values get the types that the game expects', () => {
  expect(written({ a: true, b: undefined, c: 2 ** 31, d: [] })).toEqual(
    hex('0a 01000161 01 06000163 41e0000000000000 09000164 00 00000000 00'),
  )
})

test('a mixed list wraps all but its compounds', () => {
  expect(written(['a', { b: 1 }, 2])).toEqual(
    hex('09 0a 00000003  08 0000 000161 00  03 000162 00000001 00  03 0000 00000002 00'),
  )
})

describe('modified UTF-8', () => {
  test.each([
    ['NUL', 'a\0', '0003 61 c080'],
    ['two and three bytes', 'é雪', '0005 c3a9 e99baa'],
    ['a surrogate pair', '😀', '0006 eda0bd edb880'],
    ['a lone surrogate', '\ud83d', '0003 eda0bd'],
    ['the replacement character', '\ufffd', '0003 efbfbd'],
  ])('%s', (_, text, bytes) => {
    expect(read(`08 ${bytes}`)).toBe(text)
    expect(written(text)).toEqual(hex(`08 ${bytes}`))
  })

  test('takes the four-byte form of other libraries, and passes on the form that Java reads', () => {
    expect(written(read('08 0004 f09f9880'))).toEqual(hex('08 0006 eda0bd edb880'))
  })

  test.each(['0001 80', '0001 c3 a9', '0002 c328', '0002 e99b', '0003 f09f98'])('refuses %s', (bytes) => {
    expect(() => read(`08 ${bytes}`)).toThrow('not valid modified UTF-8')
  })

  test('limits a string in bytes', () => {
    expect(written('雪'.repeat(21_845))).toHaveLength(3 + 65_535)
    expect(() => written('雪'.repeat(21_846))).toThrow('65538 bytes, over the limit of 65535')
  })
})

describe('limits', () => {
  const nested = (depth: number) => `09 ${'09 00000001'.repeat(depth)} 00 00000000`

  test('depth', () => {
    const deepest = read(nested(512))
    expect(written(deepest)).toEqual(hex(nested(512)))
    expect(() => written([deepest])).toThrow('nested more than 512 deep')
    expect(() => read(nested(513))).toThrow('nested more than 512 deep')
    expect(() => read(`0a ${'0a0000'.repeat(100_000)}`)).toThrow('nested more than 512 deep')
  })

  test('size', () => {
    const ofSize = (size: number) => {
      const bytes = Buffer.alloc(size, 7)
      bytes.writeInt32BE(size - 5, 1)
      return read(bytes)
    }
    expect(ofSize(2 ** 21)).toHaveLength(2 ** 21 - 5)
    expect(() => ofSize(2 ** 21 + 1)).toThrow('larger than 2097152 bytes')
  })

  test.each(['07', '09 0a', '0b', '0c'])('a hostile length of type %s', (type) => {
    expect(() => read(`${type} 7fffffff 00`)).toThrow('claims a length of 2147483647')
    expect(() => read(`${type} ffffffff 00`)).toThrow('claims a length of -1')
  })

  test('unknown types, and a list of ends', () => {
    expect(() => read('0d')).toThrow('13 is not an NBT type')
    expect(() => read('09 00 00000001 00')).toThrow('0 is not an NBT type')
  })
})

test('__proto__ is a key like any other', () => {
  const bytes = hex(`0a 0a 0009 ${Buffer.from('__proto__').toString('hex')} 03 000161 00000001 00 00`)
  const compound = read(bytes) as Compound
  expect(Object.keys(compound)).toEqual(['__proto__'])
  expect([compound.a, compound.constructor]).toEqual([undefined, undefined])
  expect(written(compound)).toEqual(bytes)
})

test('a member of the wrong type counts as absent', () => {
  expect([[], byte(1), Int8Array.of(), 'a'].map(asCompound)).toEqual([undefined, undefined, undefined, undefined])
  expect([asList(Int32Array.of(1)), asString(1), asNumber('1')]).toEqual([undefined, undefined, undefined])
  expect([short(2), 3n, true].map(asNumber)).toEqual([2, 3, 1])
})
