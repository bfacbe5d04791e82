import { createCipheriv, createDecipheriv } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import { ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler } from '@viahost/core'
import { step } from '../step'
import { ProtocolVersion } from '../versions'
import { CompressionHandler } from './compression'
import { EncryptionHandler } from './encryption'
import { FrameHandler } from './framing'
import { bootHost, handshake, noise, pipelineOf, prefixed, string, varint } from './wire.fixture'

const { v1_21_6, v1_21_7 } = ProtocolVersion
const secret = noise(16)
const query = Buffer.concat([varint(4), varint(1), string('test:query'), Buffer.alloc(500, 'q')])
const answer = Buffer.concat([varint(2), varint(1), Buffer.of(1), Buffer.alloc(600, 'a')])
const compressed = (packet: Buffer) => prefixed(varint(packet.length), deflateSync(packet))

async function logIn(style: 'codec' | 'split') {
  const { manager, warnings } = await bootHost({ getClosestServerProtocol: () => v1_21_6 }, (host) =>
    host.getProtocolManager().registerProtocol(step(v1_21_6, v1_21_7, {}), v1_21_7, v1_21_6),
  )
  const { pipeline, read, written } = pipelineOf()
  pipeline.addLast('frames', new FrameHandler()).addLast('packets', {})
  const connection = manager.createUserConnection({ pipeline, close() {}, onClose() {} }, true)
  if (style === 'codec') pipeline.addBefore('packets', ViaCodecHandler.NAME, new ViaCodecHandler(connection))
  else {
    pipeline.addBefore('packets', ViaDecodeHandler.NAME, new ViaDecodeHandler(connection))
    pipeline.addBefore('packets', ViaEncodeHandler.NAME, new ViaEncodeHandler(connection))
  }

  pipeline.write(handshake(772, 2))
  const clear = Buffer.concat(written.splice(0))
  // As software that knows nothing of the Via handlers would add them.
  pipeline.addBefore('frames', 'encryption', new EncryptionHandler(secret))
  const limits = { threshold: 256, maxInboundBytes: 1000, maxOutboundBytes: 1000 }
  pipeline.addBefore('packets', 'compression', new CompressionHandler(limits))
  pipeline.fireInbound(createCipheriv('aes-128-cfb8', secret, secret).update(compressed(query)))
  pipeline.write(answer)

  const result = { clear, read: read.map((each) => Buffer.from(each)), encrypted: Buffer.concat(written), warnings }
  await manager.destroy()
  return { result, names: pipeline.names() }
}

test('both styles of Via handler give the same bytes, and stay behind late encryption and compression', async () => {
  const [codec, split] = [await logIn('codec'), await logIn('split')]
  expect(codec.names).toEqual(['encryption', 'frames', 'compression', 'via-codec', 'packets'])
  expect(split.names).toEqual(['encryption', 'frames', 'compression', 'via-encoder', 'via-decoder', 'packets'])
  expect(split.result).toEqual(codec.result)

  const { clear, read, encrypted, warnings } = codec.result
  expect(clear).toEqual(prefixed(handshake(771, 2)))
  expect(read[0]).toEqual(query)
  expect(createDecipheriv('aes-128-cfb8', secret, secret).update(encrypted)).toEqual(compressed(answer))
  expect(warnings).toEqual([])
})
