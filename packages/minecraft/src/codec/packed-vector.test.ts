import { CodecError } from './errors'
import type { Vector } from './packed-vector'
import { hex, peer, seeded } from './peers.fixture'
import { Reader } from './reader'
import { Writer } from './writer'

function written(vector: Vector) {
  const writer = new Writer()
  writer.lpVec3(vector)
  return writer.finish()
}

function expectClose(actual: Vector, expected: Vector) {
  const step = Math.ceil(Math.max(...Object.values(expected).map(Math.abs))) / 32_766
  const error = Math.max(...(['x', 'y', 'z'] as const).map((axis) => Math.abs(actual[axis] - expected[axis])))
  expect(error).toBeLessThanOrEqual(step * 1.001)
}

test.each([
  [{ x: 0, y: 0, z: 0 }, '00'],
  [{ x: 1, y: 0, z: -1 }, 'f1ff 0000ffff'],
  [{ x: 10, y: 0.2, z: -5 }, 'f6ff 4001051f 02'],
])('%j is %s', (vector, bytes) => {
  expect(written(vector)).toEqual(hex(bytes))
  expectClose(new Reader(hex(bytes)).lpVec3(), vector)
  expect(() => new Reader(hex(bytes).subarray(0, -1)).lpVec3()).toThrow(CodecError)
})

test('agrees with minecraft-protocol', () => {
  const [read, write, sizeOf] = peer('minecraft-protocol/src/datatypes/lpVec3')
  const random = seeded(1)
  for (let round = 0; round < 200; round++) {
    const range = 2 ** random(20)
    const [x, y, z] = [0, 1, 2].map(() => (random(2001) / 1000 - 1) * range)
    const theirs = Buffer.alloc(sizeOf({ x, y, z }))
    write({ x, y, z }, theirs, 0)
    expect(written({ x, y, z })).toEqual(theirs)
    expectClose(new Reader(theirs).lpVec3(), read(theirs, 0).value)
  }
})

test('sends a tiny vector and NaN as none, and clamps a huge one', () => {
  expect(written({ x: 1e-5, y: NaN, z: -1e-5 })).toEqual(hex('00'))
  expect(new Reader(written({ x: Infinity, y: -1e30, z: 0 })).lpVec3()).toEqual({
    x: 2 ** 34 - 1,
    y: 1 - 2 ** 34,
    z: 0,
  })
})
