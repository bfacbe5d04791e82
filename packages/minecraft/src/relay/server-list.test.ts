import { handshake, prefixed, string, varint } from '../wire/wire.fixture'
import { elapse, startRelay, type Peer } from './relay.fixture'

const STATUS = {
  version: { name: 'Paper 1.21.8', protocol: 772 },
  players: { online: 3, max: 20 },
  description: { text: '§aHello', extra: [{ text: '\nwor\0ld' }, ' é'] },
}
const refused = { connect: () => Promise.reject(new Error('refused')) }
const entryOf = (client: Peer) => JSON.parse(client.next('status').response)

async function expectPong(client: Peer) {
  const ping = prefixed(varint(1), Buffer.from('12345678'))
  await client.sendRaw(ping)
  expect([client.unread(), client.hungUpOn]).toEqual([ping, true])
}

describe('the server list', () => {
  test.each([
    ['Offline', { backend: refused }],
    ['Unknown version', { backend: { version: async () => 9999 } }],
  ])('says %s, and still answers the ping', async (name, setup) => {
    const { client, warnings, askStatus } = await startRelay(setup)
    await askStatus()
    expect(entryOf(client)).toMatchObject({ version: { name, protocol: -1 }, players: { online: 0 } })
    await expectPong(client)
    expect(warnings).toEqual([])
  })

  test('says Offline when the backend hangs up without an answer', async () => {
    const { client, server, askStatus } = await startRelay()
    await askStatus()
    await server.hangUp()
    expect(entryOf(client).description.text).toMatch(/offline/)
    await expectPong(client)
  })

  test("shows a client that cannot join the server's own number", async () => {
    const { client, askStatus, giveStatus } = await startRelay()
    await askStatus(9999)
    await giveStatus(STATUS)
    expect(entryOf(client)).toEqual(STATUS)
  })

  test('takes one request only', async () => {
    const { client, warnings, askStatus } = await startRelay({ backend: refused })
    await askStatus()
    await client.sendRaw(prefixed(varint(0)))
    expect([client.hungUpOn, warnings]).toEqual([true, [expect.stringContaining('one status request')]])
  })
})

describe('the legacy ping', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le').swap16()
  const PING_1_6 = Buffer.concat([Buffer.of(0xfe, 1, 0xfa, 0, 11), utf16('MC|PingHost'), Buffer.alloc(11)])
  const VERSIONED = ['§1', '127', 'Paper 1.21.8', '§aHello world é', '3', '20'].join('\0')

  function answerOf({ bytes, hungUpOn }: Peer) {
    const text = Buffer.from(bytes.subarray(3)).swap16().toString('utf16le')
    expect([bytes[0], bytes.readUInt16BE(1), hungUpOn]).toEqual([0xff, text.length, true])
    return text
  }

  test.each([
    ['up to 1.3', Buffer.of(0xfe), 300, 'Hello world é§3§20'],
    ['1.4 and 1.5', Buffer.of(0xfe, 1), 300, VERSIONED],
    ['1.6', PING_1_6, 0, VERSIONED],
  ])("of %s gets the backend's data", async (_, ping, wait, answer) => {
    const { client, server, giveStatus } = await startRelay()
    for (const byte of ping) await client.sendRaw(Buffer.of(byte))
    await client.hangUp()
    await elapse(wait)
    expect(server.next('handshaking')).toMatchObject({ serverHost: 'backend.test', nextState: 1 })
    expect(server.next('status').name).toBe('ping_start')
    await giveStatus(STATUS)
    expect(answerOf(client)).toBe(answer)
    expect(server.stream.destroyed).toBe(true)
  })

  test('is cut to what those clients take', async () => {
    const { client, giveStatus } = await startRelay()
    await client.sendRaw(PING_1_6)
    await giveStatus({ ...STATUS, description: 'm'.repeat(999) })
    expect(answerOf(client)).toHaveLength(256)
    expect(answerOf(client).split('\0').slice(-2)).toEqual(['3', '20'])
  })

  test.each(['is silent', 'sends no JSON'])('says Offline if the backend %s', async (fault) => {
    const { client, server } = await startRelay()
    await client.sendRaw(PING_1_6)
    if (fault === 'is silent') await elapse(5000)
    else await server.sendRaw(prefixed(varint(0), string('{')))
    expect(answerOf(client).split('\0').slice(2, 4)).toEqual(['Offline', expect.stringContaining('offline')])
    expect(server.stream.destroyed).toBe(true)
  })

  test.each([
    [254, 0],
    [254, 1],
    [254, 2],
    [382, 1],
  ])('is not seen in a handshake of %i bytes that is cut after %i', async (length, cut) => {
    const { client, server } = await startRelay()
    const bytes = prefixed(handshake(772, 2, 'é'.repeat((length - 8) / 2)))
    expect(bytes[0]).toBe(0xfe)
    await client.sendRaw(bytes.subarray(0, cut))
    await client.sendRaw(bytes.subarray(cut))
    await elapse(1000)
    expect(server.next('handshaking')).toMatchObject({ protocolVersion: 772, nextState: 2 })
    expect(client.bytes).toHaveLength(0)
  })
})
