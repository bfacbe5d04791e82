import { createCipheriv, createDecipheriv } from 'node:crypto'
import { createStreamHost } from './index'
import { cleanUp, quiet, until, warnings } from './peers.fixture'
import { PairedStream } from './stream-pair'

const frame = (...bytes: number[]) => Buffer.of(bytes.length, ...bytes)
// The handshakes of 1.21.8 and 1.21.6, for the host "a". The later packets are the same in both.
const [HANDSHAKE, TRANSLATED] = [0x84, 0x83].map((low) => frame(0, low, 6, 1, 97, 0, 1, 2))
const REQUEST = frame(1, 0, 1, 7, 1, 8, 1)
const RESPONSE = frame(1, 1, 7, 1, 8)
const QUERY = frame(4, 1, 3, 97, 58, 98)
const ANSWER = frame(2, 1, 0)
const SECRET = Buffer.alloc(16, 5)

async function askedForEncryption() {
  const host = await createStreamHost({ ...quiet, clientSide: true, serverVersion: '1.21.6' })
  cleanUp(() => host.close())
  const [wire, server] = [new PairedStream(), new PairedStream()]
  PairedStream.join(wire, server)
  const client = host.wrap(wire)
  const got = { client: Buffer.alloc(0), server: Buffer.alloc(0) }
  client.on('data', (chunk) => (got.client = Buffer.concat([got.client, chunk])))
  server.on('data', (chunk) => (got.server = Buffer.concat([got.server, chunk])))
  client.write(HANDSHAKE)
  await until(() => got.server.equals(TRANSLATED))
  expect(() => client.setEncryption(SECRET)).toThrow('has not asked for encryption')
  server.write(REQUEST)
  await until(() => got.client.equals(REQUEST))
  got.client = got.server = Buffer.alloc(0)
  return { client, server, got, host }
}

test.each(['before', 'after'])(
  'a secret given %s the response encrypts all that follows the response',
  async (when) => {
    const { client, server, got, host } = await askedForEncryption()
    if (when === 'before') client.setEncryption(SECRET)
    client.write(RESPONSE)
    await until(() => got.server.equals(RESPONSE))
    if (when === 'after') client.setEncryption(SECRET)
    server.write(createCipheriv('aes-128-cfb8', SECRET, SECRET).update(QUERY))
    await until(() => got.client.equals(QUERY))
    client.write(ANSWER)
    await until(() => got.server.length > RESPONSE.length)
    expect(createDecipheriv('aes-128-cfb8', SECRET, SECRET).update(got.server.subarray(RESPONSE.length))).toEqual(
      ANSWER,
    )
    expect(() => client.setEncryption(SECRET)).toThrow('already set')
    expect(host.manager.getAPI().getPlayerVersion(client)).toBe(772)
  },
)

test('software that keeps its secret is told what to call', async () => {
  const { client, server, got } = await askedForEncryption()
  client.write(RESPONSE)
  await until(() => got.server.equals(RESPONSE))
  server.write(createCipheriv('aes-128-cfb8', SECRET, SECRET).update(QUERY))
  await until(() => client.destroyed)
  expect([`${got.client}`, ...warnings]).toEqual(Array(2).fill(expect.stringContaining('setEncryption was not called')))
})

test.each([
  [true, 'mod'],
  [false, 'server'],
])('with clientSide %s, the host is a %s in the details protocol', async (clientSide, kind) => {
  const host = await createStreamHost({ ...quiet, clientSide, serverVersion: '1.20' })
  cleanUp(() => host.close())
  expect(host.manager.getPlatform().getPlatformKind?.()).toBe(kind)
})

test('the side must be stated', () =>
  expect(createStreamHost({ serverVersion: '1.20' } as never)).rejects.toThrow('clientSide: must be true or false'))
