import { FrameHandler, MAX_FRAME_BYTES, MAX_PAUSED_INPUT_BYTES } from './framing'
import { noise, pipelineOf, prefixed, seededRandom, varint } from './wire.fixture'

const { createFramer } = require('minecraft-protocol/src/transforms/framing')

const bodies = [1, 2, 127, 128, 254, 300, 16_383, 16_384, 70_000].map((length) => noise(length, length))
const hex = (buffers: Buffer[]) => buffers.map((buffer) => buffer.toString('hex'))

async function framedByPeer(): Promise<Buffer> {
  const framer = createFramer()
  for (const body of bodies) framer.write(body)
  return Buffer.concat(await framer.end().toArray())
}

test('writes the bytes that minecraft-protocol writes', async () => {
  const { pipeline, written } = pipelineOf(new FrameHandler())
  for (const body of bodies) pipeline.write(body)
  expect(Buffer.concat(written).equals(await framedByPeer())).toBe(true)
})

test.each([1, 3, 200, 50_000])('reads input cut into pieces of up to %i bytes', async (longest) => {
  const stream = await framedByPeer()
  const random = seededRandom(longest)
  const { pipeline, read } = pipelineOf(new FrameHandler())
  for (let at = 0; at < stream.length;) pipeline.fireInbound(stream.subarray(at, (at += random(longest + 1))))
  expect(hex(read)).toEqual(hex(bodies))
})

test('copies each byte of a cut frame once, and none of a whole one', () => {
  const stream = prefixed(Buffer.alloc(MAX_FRAME_BYTES, 7))
  const { pipeline, read } = pipelineOf(new FrameHandler())
  const copy = jest.spyOn(Buffer.prototype, 'copy')
  for (let at = 0; at < stream.length; at += 1000) pipeline.fireInbound(stream.subarray(at, at + 1000))
  pipeline.fireInbound(stream)
  const copied = copy.mock.results.reduce((sum, { value }) => sum + value, 0)
  copy.mockRestore()
  expect(copied).toBe(2_097_151)
  expect(read[0].equals(stream.subarray(3))).toBe(true)
  expect(read[1].buffer).toBe(stream.buffer)
})

test('takes a length padded to three bytes', () => {
  const { pipeline, read } = pipelineOf(new FrameHandler())
  pipeline.fireInbound(Buffer.of(0x81, 0x80, 0x00, 9))
  expect(hex(read)).toEqual(['09'])
})

test.each([
  [varint(2_097_152), undefined, 'more than the limit of 2097151'],
  [varint(-1), undefined, 'more than the limit of 2097151'],
  [varint(0), undefined, 'a frame is empty'],
  [varint(101), 100, 'claims 101 bytes, over the limit of 100'],
])('refuses the prefix %o before any body arrives', (prefix, limit, message) => {
  expect(() => pipelineOf(new FrameHandler(limit)).pipeline.fireInbound(prefix)).toThrow(message)
})

test('writes the largest frame, and nothing of a larger one', () => {
  const { pipeline, written } = pipelineOf(new FrameHandler())
  expect(() => pipeline.write(Buffer.alloc(2_097_152))).toThrow('over the limit of 2097151')
  expect(written).toEqual([])
  pipeline.write(Buffer.alloc(2_097_151))
  expect(written[0].toString('hex')).toBe('ffff7f')
})

test('a pause takes effect within a chunk, and loses nothing', () => {
  const frames = new FrameHandler()
  const { pipeline, read } = pipelineOf(frames, {
    inbound(frame, context) {
      if (frame[0] === 1) frames.pause()
      context.fireInbound(frame)
    },
  })
  pipeline.fireInbound(Buffer.of(1, 1, 1, 2, 2, 3))
  pipeline.fireInbound(Buffer.of(4))
  expect([hex(read), frames.hasWaitingInput]).toEqual([['01'], true])
  frames.resume()
  expect([hex(read), frames.hasWaitingInput]).toEqual([['01', '02', '0304'], false])
})

test('bounds what arrives during a pause', () => {
  const frames = new FrameHandler()
  const { pipeline } = pipelineOf(frames)
  frames.pause()
  pipeline.fireInbound(Buffer.alloc(MAX_PAUSED_INPUT_BYTES))
  expect(() => pipeline.fireInbound(Buffer.of(0))).toThrow('while reading was paused')
})
