import { constants, deflateSync, inflateSync } from 'node:zlib'
import { ProtocolVersion } from '../versions'
import { CompressionHandler, maxInflatedBytes } from './compression'
import { pipelineOf, varint } from './wire.fixture'

const leg = (threshold: number) =>
  pipelineOf(new CompressionHandler({ threshold, maxInboundBytes: 5000, maxOutboundBytes: 4000 }))
const packet = (length: number) => Buffer.alloc(length, 'minecraft')
const frame = (claimed: number, body: Buffer) => Buffer.concat([varint(claimed), body])

test('compresses from the threshold on, and never below it', () => {
  const { pipeline, written } = leg(256)
  pipeline.write(packet(255))
  pipeline.write(packet(256))
  expect(written[0]).toEqual(frame(0, packet(255)))
  expect(written[1].subarray(0, 2)).toEqual(varint(256))
  expect(inflateSync(written[1].subarray(2))).toEqual(packet(256))
})

test.each([
  ['an uncompressed packet over the threshold', frame(0, packet(300)), 300],
  ['a padded zero', Buffer.concat([Buffer.of(0x80, 0), packet(9)]), 9],
  ['the smallest compressed packet', frame(256, deflateSync(packet(256))), 256],
  ['the largest', frame(5000, deflateSync(packet(5000))), 5000],
  ['a stream with no end mark', frame(300, deflateSync(packet(300), { finishFlush: constants.Z_SYNC_FLUSH })), 300],
])('reads %s', (_, bytes, length) => {
  const { pipeline, read } = leg(256)
  pipeline.fireInbound(bytes)
  expect(read.map(String)).toEqual([String(packet(length))])
})

test.each([
  [frame(255, deflateSync(packet(255))), 'claims 255 bytes, under the threshold of 256'],
  [frame(-1, deflateSync(packet(300))), 'claims -1 bytes'],
  [frame(5001, deflateSync(packet(5001))), 'claims 5001 bytes, over the limit of 5000'],
  [frame(300, deflateSync(packet(299))), 'claims 300 bytes, but inflates to 299'],
  [frame(300, deflateSync(packet(301))), 'inflates past the 300 bytes that it claims'],
  [frame(300, deflateSync(packet(300)).subarray(0, 8)), 'claims 300 bytes, but inflates to'],
  [frame(300, packet(20)), 'is broken (incorrect header check)'],
  // Inflating to the end would report the wrong checksum instead.
  [frame(300, Buffer.concat([deflateSync(packet(1e6)).subarray(0, -4), Buffer.alloc(4)])), 'inflates past'],
])('refuses bad frame %#', (bytes, message) => {
  const { pipeline, read } = leg(256)
  expect(() => pipeline.fireInbound(bytes)).toThrow(message)
  expect(read).toEqual([])
})

describe('a packet that was inflated on another leg', () => {
  function passOn(length: number, threshold: number) {
    const original = frame(length, deflateSync(packet(length)))
    const [from, to] = [leg(64), leg(threshold)]
    from.pipeline.fireInbound(original)
    to.pipeline.write(from.read[0])
    return { original, sent: to.written[0] }
  }

  test.each([0, 64, 300])('goes out as the frame it came in at threshold %i', (threshold) => {
    const { original, sent } = passOn(300, threshold)
    expect(sent).toBe(original)
  })

  test('goes out plain under the threshold', () => expect(passOn(300, 301).sent).toEqual(frame(0, packet(300))))

  test("is held to its receiver's limit", () => expect(() => passOn(4001, 64)).toThrow("receiver's limit of 4000"))
})

test('only clients from 1.17.1 take 8 MiB', () => {
  expect(maxInflatedBytes('clientbound', ProtocolVersion.v1_17_1)).toBe(8_388_608)
  expect(maxInflatedBytes('clientbound', ProtocolVersion.v1_17)).toBe(2_097_152)
  expect(maxInflatedBytes('serverbound', ProtocolVersion.v26_1)).toBe(2_097_152)
})
