import { createCipheriv } from 'node:crypto'
import { EncryptionHandler } from './encryption'
import { noise, pipelineOf } from './wire.fixture'

const secret = noise(16)
const plain = noise(100, 2)

/** CFB8 from its definition, on the bare block cipher. */
function encryptedByDefinition() {
  const block = createCipheriv('aes-128-ecb', secret, null)
  const stream = [...secret]
  for (const byte of plain) stream.push(byte ^ block.update(Buffer.from(stream.slice(-16)))[0])
  return Buffer.from(stream.slice(16))
}

test('is one CFB8 stream in each direction, wherever it is cut', () => {
  const encrypted = encryptedByDefinition()
  const { pipeline, read, written } = pipelineOf(new EncryptionHandler(secret))
  for (let at = 0; at < plain.length; at += 7) {
    pipeline.write(plain.subarray(at, at + 7))
    pipeline.fireInbound(encrypted.subarray(at, at + 7))
  }
  expect(Buffer.concat(written)).toEqual(encrypted)
  expect(Buffer.concat(read)).toEqual(plain)
})

test('refuses a secret of another size', () => {
  expect(() => new EncryptionHandler(noise(15))).toThrow('has 15 bytes instead of 16')
})
