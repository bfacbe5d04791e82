import { gzipSync } from 'node:zlib'
import { CodecError } from './errors'
import { hex } from './peers.fixture'
import { Reader } from './reader'
import { Writer } from './writer'

const reader = (bytes: string) => new Reader(hex(bytes))

function written(write: (writer: Writer) => void) {
  // So small that every case makes it grow.
  const writer = new Writer(0)
  write(writer)
  return writer.finish()
}

const CASES: [method: string, value: unknown, bytes: string][] = [
  ['bool', true, '01'],
  ['bool', false, '00'],
  ['u8', 255, 'ff'],
  ['i8', -128, '80'],
  ['u16', 0xfffe, 'fffe'],
  ['i16', -2, 'fffe'],
  ['u32', 0xfffffffe, 'fffffffe'],
  ['i32', -(2 ** 31), '80000000'],
  ['i64', -(2n ** 63n) + 1n, '8000000000000001'],
  ['f32', -1.5, 'bfc00000'],
  ['f64', 0.1, '3fb999999999999a'],
  ['f64', -0, '8000000000000000'],
  ['varint', 0, '00'],
  ['varint', 127, '7f'],
  ['varint', 128, '8001'],
  ['varint', 25565, 'ddc701'],
  ['varint', 2 ** 31 - 1, 'ffffffff07'],
  ['varint', -1, 'ffffffff0f'],
  ['varlong', 2n ** 31n, '8080808008'],
  ['varlong', 2n ** 63n - 1n, 'ffffffffffffffff7f'],
  ['varlong', -1n, 'ffffffffffffffffff01'],
  ['string', '', '00'],
  ['string', 'é\0😀', '07 c3a9 00 f09f9880'],
  ['longString', 'a', '0161'],
  ['uuid', '00112233-4455-6677-8899-aabbccddeeff', '00112233445566778899aabbccddeeff'],
  ['longArray', BigInt64Array.of(1n, -2n), '02 0000000000000001 fffffffffffffffe'],
  ['nbt', 7, '03 00000007'],
  ['namedNbt', { a: 'b' }, '0a 0000 08 000161 000162 00'],
  ['optionalNbt', undefined, '00'],
  ['optionalNamedNbt', undefined, '00'],
  ['gzippedNbt', undefined, 'ffff'],
]

describe.each(CASES)('%s %p', (method, value, bytes) => {
  test('is read and written', () => {
    const source: any = reader(bytes)
    expect(source[method]()).toEqual(value)
    expect(source.remaining).toBe(0)
    expect(written((writer: any) => writer[method](value))).toEqual(hex(bytes))
  })

  test('is refused when cut short at any byte', () => {
    for (let length = 0; length < hex(bytes).length; length++) {
      expect(() => (new Reader(hex(bytes).subarray(0, length)) as any)[method]()).toThrow(CodecError)
    }
  })
})

describe('Reader', () => {
  test('takes padded varints, but no endless ones', () => {
    expect(reader('8180808000').varint()).toBe(1)
    expect(() => reader('818080808000').varint()).toThrow('longer than 5 bytes')
    expect(() => reader('80'.repeat(10) + '00').varlong()).toThrow('longer than 10 bytes')
  })

  test.each(['string', 'longArray'] as const)('refuses a hostile length of a %s before it allocates', (method) => {
    expect(() => reader('ffffffff07 0000')[method]()).toThrow('claims a length of 2147483647 with 2 bytes left')
    expect(() => reader('ffffffff0f 0000')[method]()).toThrow('claims a length of -1')
  })

  test('never moves backwards', () => {
    expect(() => new Reader(hex('0000'), 1).bytes(-1)).toThrow(CodecError)
    expect(() => reader('0000').narrow(-1)).toThrow(CodecError)
    expect(() => reader('0000').entries(-1)).toThrow(CodecError)
  })

  test('shares one allowance of entries among all lists', () => {
    const source = reader('0000')
    expect([source.entries(5), source.entries(3)]).toEqual([5, 3])
    expect(() => source.entries(1)).toThrow('a packet of 2 bytes has no room')
  })

  test('limits strings in UTF-16 units', () => {
    expect(reader('06 e99baa e99baa').string(2)).toBe('雪雪')
    expect(() => reader('03 616263').string(2)).toThrow('3 characters, over the limit of 2')
    expect(() => reader('04 f09f9880').string(1)).toThrow('over the limit of 1')
    const of32768 = `808002 ${'61'.repeat(32_768)}`
    expect(() => reader(of32768).string()).toThrow('over the limit of 32767')
    expect(reader(of32768).longString()).toHaveLength(32_768)
    expect(() => reader(`818010 ${'61'.repeat(262_145)}`).longString()).toThrow('over the limit of 262144')
  })

  test('keeps a sized value inside its size', () => {
    const source = reader('010203')
    const outerEnd = source.narrow(2)
    expect(() => source.i32()).toThrow('only 2 are left')
    source.u8()
    expect(() => source.widen(outerEnd)).toThrow('1 bytes are left over')
    source.u8()
    source.widen(outerEnd)
    expect(source.u8()).toBe(3)
  })

  test('names an unknown enum value and missing NBT', () => {
    expect(() => reader('').enumName({ 0: 'a' }, 1)).toThrow('1 is not one of its values')
    expect(() => reader('00').nbt()).toThrow('NBT is required')
  })

  test('inflates gzipped NBT up to the limit', () => {
    const gzipped = (nbt: Buffer) => {
      const packed = gzipSync(nbt)
      return new Reader(Buffer.concat([Buffer.of(packed.length >> 8, packed.length), packed])).gzippedNbt()
    }
    expect(gzipped(hex('0a 0003746167 03 000161 00000001 00'))).toEqual({ a: 1 })
    expect(() => gzipped(Buffer.alloc(3 * 1024 * 1024))).toThrow('broken or over 2097152 bytes')
    expect(() => reader('0002 1f8b').gzippedNbt()).toThrow(CodecError)
  })
})

describe('Writer', () => {
  test('wraps integers as Java does', () => {
    const bytes = written((writer) => {
      writer.i8(257)
      writer.i16(0x18001)
      writer.i32(2 ** 32 + 5)
      writer.i64(2n ** 64n - 1n)
    })
    expect(bytes).toEqual(hex('01 8001 00000005 ffffffffffffffff'))
  })

  test('puts a length in front of what it has written', () => {
    const bytes = written((writer) => {
      writer.u8(9)
      writer.rest(Buffer.alloc(200, 1))
      writer.prefixLength(1)
    })
    expect(bytes).toEqual(hex(`09 c801 ${'01'.repeat(200)}`))
  })

  test.each<[string, (writer: Writer) => void]>([
    ['over the limit of 32767', (writer) => writer.string('a'.repeat(32_768))],
    ['over the limit of 262144', (writer) => writer.longString('a'.repeat(262_145))],
    ['not 16 bytes of hex', (writer) => writer.uuid('Notch')],
    ['b is not one of its values', (writer) => writer.enumId(new Map([['a', 0]]), 'b')],
    ['has 2 entries where 3 are expected', (writer) => writer.expectLength(2, 3)],
    ['must not be empty', (writer) => writer.expectSome(0)],
    [
      'gzipped NBT takes',
      (writer) =>
        writer.gzippedNbt({
          noise: Int32Array.from({ length: 20_000 }, (_, index) => Math.imul(index ** 2, 0x9e3779b1)),
        }),
    ],
  ])('refuses with "%s"', (message, write) => {
    expect(() => written(write)).toThrow(CodecError)
    expect(() => written(write)).toThrow(message)
  })
})
