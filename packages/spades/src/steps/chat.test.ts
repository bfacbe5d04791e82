import { bytes, floats, stateData } from '../bytes.fixture'
import { joined } from '../host.fixture'

const REVISIONS = ['chat-r1', 'chat-r2']
const VERSIONS = ['0.75', '0.76', ...REVISIONS]

/** A message to a client, as each version spells it. */
function shown(version: string, type: number, sender: number, text: string | Buffer) {
  if (!REVISIONS.includes(version)) return bytes(17, sender, type, text, 0)
  return bytes(17, type, type < 2 ? sender : '', version === 'chat-r2' ? bytes(Buffer.byteLength(text), 0) : '', text)
}

const said = (version: string, type: number, text: string | Buffer) =>
  REVISIONS.includes(version) ? bytes(17, type, text) : bytes(17, 7, type, text, 0)

async function playing(client: string, server: string) {
  const game = await joined(client, server)
  game.toClient(stateData(7))
  return game
}

test.each(VERSIONS.flatMap((client) => VERSIONS.map((server) => [client, server])))(
  'a %s client chats on a %s server',
  async (client, server) => {
    const { toClient, toServer } = await playing(client, server)
    expect(toClient(shown(server, 1, 3, 'go'))).toEqual([shown(client, 1, 3, 'go')])
    expect(toClient(shown(server, 2, 254, 'welcome'))).toEqual([shown(client, 2, 254, 'welcome')])
    expect(toServer(said(client, 0, 'hi'))).toEqual([said(server, 0, 'hi')])
  },
)

describe.each(REVISIONS)('%s', (revision) => {
  test.each([
    [revision, '0.75'],
    [revision, revision],
    ['0.75', revision],
  ])('a %s client on %s stays connected when its messages are rejected', async (client, server) => {
    const game = await playing(client, server)
    const notUtf8 = bytes(0xff, 0xc3)
    for (const bad of [
      said(client, 2, 'I am the server'),
      said(client, 9, 'x'),
      said(client, 0, ''),
      said(client, 0, notUtf8),
    ]) {
      expect(game.toServer(bad)).toEqual([])
    }
    expect(game.toServer(said(client, 1, 'ok'))).toEqual([said(server, 1, 'ok')])
    expect(game.client.closedWith).toBeNull()
    expect(game.warnings).toEqual([expect.stringContaining('a client may not send type 2')])
  })

  test('a client cannot speak before it has an id, and speaks under the latest', async () => {
    const { toClient, toServer } = await joined(revision, '0.75')
    expect(toServer(bytes(17, 0, 'early'))).toEqual([])
    for (const id of [7, 12]) toClient(stateData(id))
    expect(toServer(bytes(17, 0, 'hi'))).toEqual([bytes(17, 12, 0, 'hi\0')])
  })

  test('both encodings of 0.75 arrive as UTF-8', async () => {
    const { toClient } = await playing(revision, '0.75')
    expect(toClient(bytes(17, 3, 0, 0x82, 0))).toEqual([shown(revision, 0, 3, 'é')])
    expect(toClient(bytes(17, 3, 5, 0xff, '雪\0'))).toEqual([shown(revision, 5, 3, '雪')])
  })

  test.each([
    ['has said nothing', bytes(20, 1), bytes(0x82, '?')],
    ['has sent the version handshake', bytes(31, 0, 0, 0, 42), bytes(0xff, 'é雪')],
    ['has sent UTF-8', bytes(17, 1, 0, 0xff, 'a\0'), bytes(0xff, 'é雪')],
  ])('a 0.75 server that %s gets what it can read', async (_, sign, text) => {
    const { toClient, toServer } = await playing(revision, '0.75')
    toClient(sign)
    expect(toServer(bytes(17, 0, 'é雪'))).toEqual([bytes(17, 7, 0, text, 0)])
    expect(toServer(bytes(17, 0, 'é\0!'))).toEqual([bytes(17, 7, 0, 0x82, '!\0')])
  })

  test.each([
    ['is another client', bytes(34, 'a', 0, 1, 0), bytes(0x82, '?')],
    ['is OpenSpades', bytes(34, 'o', 0, 1, 3, 'Linux'), bytes(0xff, 'é雪')],
    ['has sent UTF-8', bytes(17, 7, 0, 0xff, '雪\0'), bytes(0xff, 'é雪')],
  ])('a 0.75 client that %s gets what it can read', async (_, sign, text) => {
    const { toClient, toServer } = await playing('0.75', revision)
    toServer(sign)
    expect(toClient(shown(revision, 0, 3, 'é雪'))).toEqual([bytes(17, 3, 0, text, 0)])
  })

  test.each([
    [192, 193, [2, 2, 2, 2, 2]],
    [193, 192, [2, 2, 2, 2, 2]],
    [193, 193, [3, 4, 5, 6, 2]],
  ])('with extension %i offered and %i answered, types 3 to 7 reach 0.75 as %j', async (offer, answer, types) => {
    const { toClient, toServer } = await playing('0.75', revision)
    toClient(bytes(60, 1, offer, 1))
    toServer(bytes(60, 1, answer, 1))
    expect([3, 4, 5, 6, 7].map((type) => toClient(shown(revision, type, 0, 'x'))[0][2])).toEqual(types)
  })
})

test.each(VERSIONS)('a %s client is shown the valid parts of a broken message', async (client) => {
  const game = await playing(client, 'chat-r2')
  expect(game.toClient(bytes(17, 0, 3, 1, 0, 0xff, 2, 0, 'ok', 9, 0, 'cut'))).toEqual([shown(client, 0, 3, 'ok')])
  expect(game.toClient(bytes(17, 0, 3, 1, 0, 0xff))).toEqual([])
  expect(game.client.closedWith).toBeNull()
})

test('formatting is lost toward the others, and nothing else is between the revisions', async () => {
  const formatted = bytes(17, 6, 3, 3, floats(0, 0, 1), '雪', 1, 4, '!')
  expect((await playing('chat-r1', 'chat-r2')).toClient(formatted)).toEqual([bytes(17, 6, '雪!')])
  expect((await playing('0.75', 'chat-r2')).toClient(formatted)).toEqual([bytes(17, 254, 2, '?!\0')])
  expect((await playing('chat-r2', 'chat-r1')).toClient(bytes(17, 6, '雪'.repeat(86)))).toEqual([
    bytes(17, 6, 255, 0, '雪'.repeat(85), 3, 0, '雪'),
  ])
})
