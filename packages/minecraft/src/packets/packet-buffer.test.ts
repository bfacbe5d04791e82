import { MAX_BUFFER_BYTES, PacketBuffer } from './packet-buffer'

const UUID = '069a79f4-44e9-4726-a5be-fca90e38aaf5'
const hex = (buffer: PacketBuffer) => buffer.toBuffer().toString('hex')

test.each([
  ['Bytes', Buffer.of(1, 2), '0102'],
  ['Boolean', true, '01'],
  ['Uuid', UUID, UUID.replaceAll('-', '')],
  ['String', 'é😀', '06c3a9f09f9880'],
  ['Utf8', 'é😀', 'c3a9f09f9880'],
  ['Position', { x: 18357644, y: 831, z: -20882616 }, '4607632c15b4833f'],
  ['Byte', -128, '80'],
  ['UnsignedByte', 255, 'ff'],
  ['Short', -2, 'fffe'],
  ['UnsignedShort', 65535, 'ffff'],
  ['Int', -(2 ** 31), '80000000'],
  ['Long', -2n, 'fffffffffffffffe'],
  ['Float', 1.5, '3fc00000'],
  ['Double', -2, 'c000000000000000'],
  ['Angle', -90, 'c0'],
  ['VarInt', 25565, 'ddc701'],
  ['VarInt', -1, 'ffffffff0f'],
  ['VarLong', -(2n ** 63n), '80808080808080808001'],
])('%s %p is %s', (type, value, bytes) => {
  const buffer = new PacketBuffer('1.20.4')[`write${type}`](value)
  expect([hex(buffer), buffer.writerIndex]).toEqual([bytes, bytes.length / 2])
  expect([buffer[`read${type}`](), buffer.readableBytes]).toEqual([value, 0])
  if (type === 'Bytes' || type === 'Utf8') return
  const short = PacketBuffer.from(Buffer.from(bytes, 'hex').subarray(0, -1), '1.20.4')
  expect(() => short[`read${type}`]()).toThrow(/^Cannot read .* at index 0/)
  expect(short.readerIndex).toBe(0)
})

test.each(['1.13.2', '1.14.4'])(
  'a position of %s is what minecraft-protocol writes',
  (version) => {
    const serializer = require('minecraft-protocol').createSerializer({ state: 'play', isServer: true, version })
    const location = { x: -33554432, y: -3, z: 33554431 }
    const expected = serializer.createPacketBuffer({ name: 'spawn_position', params: { location } }).subarray(1)
    const buffer = new PacketBuffer(version).writePosition({ ...location, y: -2.5 })
    expect([buffer.toBuffer(), buffer.readPosition()]).toEqual([expected, location])
  },
  60_000,
)

test.each([
  ['Byte', [128, -129, 0.5, NaN, '1']],
  ['UnsignedByte', [256, -1]],
  ['Short', [32768, -32769]],
  ['UnsignedShort', [65536, -1]],
  ['Int', [2 ** 31, undefined]],
  ['VarInt', [2 ** 31, -(2 ** 31) - 1]],
  ['Long', [2n ** 63n, 2 ** 53, 0.5]],
  ['VarLong', [-(2n ** 63n) - 1n]],
  ['Float', [1e39, '1']],
  ['Double', [1n]],
  ['Angle', [Infinity]],
  ['Boolean', [1]],
  ['Uuid', ['Notch', UUID.slice(1), UUID.replace('0', 'g')]],
  ['String', [7, 'x'.repeat(262_145)]],
  ['Bytes', ['text', [1], Buffer.alloc(MAX_BUFFER_BYTES + 1)]],
  [
    'Position',
    [
      { x: 2 ** 25, y: 0, z: 0 },
      { x: 0, y: 2048, z: 0 },
      { x: 0, y: 0 },
    ],
  ],
])('%s refuses what it cannot hold, and writes nothing', (type, values) => {
  const buffer = new PacketBuffer('26.1')
  for (const value of values) expect(() => buffer[`write${type}`](value)).toThrow(/; got |must be|at most/)
  expect(buffer.writerIndex).toBe(0)
})

test('a position needs a version that has the type', () => {
  expect(() => new PacketBuffer().writePosition({ x: 0, y: 0, z: 0 })).toThrow('depends on the version')
  expect(() => new PacketBuffer('1.7.10').writeLong(0).readPosition()).toThrow('1.7.6 has no position type')
})

test('an angle wraps', () => {
  expect(hex(new PacketBuffer().writeAngle(450).writeAngle(270).writeAngle(-0.1))).toBe('40c0ff')
})

test('both indexes can be set', () => {
  const buffer = new PacketBuffer().writeByte(1).writeByte(2).writeByte(3)
  buffer.readerIndex = 2
  expect(buffer.readByte()).toBe(3)
  buffer.writerIndex = 1
  expect([hex(buffer.writeByte(9)), buffer.readerIndex]).toEqual(['0109', 1])
  expect(() => buffer.readBytes(2)).toThrow('only 1 are left')
  buffer.writerIndex = 100
  expect(hex(buffer)).toBe('010903'.padEnd(200, '0'))
  for (const index of [-1, 101, 0.5]) expect(() => (buffer.readerIndex = index)).toThrow('from 0 to 100')
  for (const index of [-1, MAX_BUFFER_BYTES + 1]) expect(() => (buffer.writerIndex = index)).toThrow('The writer index')
})

test('shares no memory with its caller', () => {
  const source = Buffer.of(1)
  const buffer = PacketBuffer.from(source)
  for (const bytes of [source, buffer.toBuffer(), buffer.readBytes()]) bytes.fill(0)
  expect(hex(buffer)).toBe('01')
})
