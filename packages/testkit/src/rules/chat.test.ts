import { offlineUuid } from '../scripted/client'
import { lastSeenChecksum } from './chat'
import { Session, SOME_UUID } from './test-support'

function signedMessages(count, clientOptions, fields = {}) {
  const session = new Session('26.1', {}, clientOptions)
  for (let globalIndex = 0; globalIndex < count; globalIndex++) {
    const signature = Buffer.alloc(256, `${globalIndex} `)
    session.toClient('player_chat', {
      globalIndex,
      signature,
      senderUuid: offlineUuid('Scripted'),
      previousMessages: [],
      ...fields,
    })
  }
  return session
}

const reply = (session, offset, bits, checksum = 0) =>
  session.toServer('chat_message', { offset, acknowledged: Buffer.of(bits, bits >> 8, bits >> 16), checksum })
const NEWEST = 1 << 19

test('a client that acknowledges as vanilla does passes', () => {
  const session = signedMessages(70)
  session.client.chat('First')
  session.client.chat('Second')
  expect(session.server.received('message_acknowledgement')).toEqual([{ count: 65 }])
  expect(session.objections).toBe('')
})

test('rule 60: the client wants unbroken indices, listed senders and cached signatures', () => {
  expect(signedMessages(1, {}, { globalIndex: 1 }).objections).toMatch('rule 60: a message has index 1')
  expect(signedMessages(1, {}, { senderUuid: SOME_UUID }).objections).toMatch('not in the tab list')
  expect(signedMessages(1, {}, { previousMessages: [{ id: 1 }] }).objections).toMatch('cached signature 0')
  expect(signedMessages(1).toClient('hide_message', { id: 1 }).objections).toBe('')
})

test('rule 60: the server wants a consistent window', () => {
  expect(reply(signedMessages(1), 1, NEWEST).objections).toBe('')
  expect(reply(signedMessages(1), 2, 0).objections).toMatch('2 messages are acknowledged, 1 are pending')
  expect(reply(signedMessages(1), 1, 1).objections).toMatch('holds no message')
  expect(reply(signedMessages(1), 1, NEWEST << 1).objections).toMatch('over 20 messages')
  expect(reply(reply(signedMessages(1), 1, NEWEST), 0, 0).objections).toMatch('was seen before')
  expect(reply(signedMessages(0), 0, 0, 2).objections).toMatch('the checksum is 2, not 1')
  expect(signedMessages(4077, { ignore: ['player_chat'] }).objections).toMatch('over 4096 messages')
})

test('the checksum is that of Java over signed bytes', () => {
  expect(lastSeenChecksum([Buffer.of(0xff, 2)])).toBe((31 + (31 * (31 - 1) + 2)) & 0xff)
})

test('rule 60: before 1.20.5 time does not run backwards', () => {
  const session = new Session('1.20').toServer('chat_message', { offset: 0, timestamp: 2n })
  expect(session.toServer('chat_message', { offset: 0, timestamp: 1n }).objections).toMatch('went backwards')
})

test('rule 58: chat holds no formatting sign', () => {
  const session = new Session('1.20')
  session.client.chat('§c')
  expect(session.objections).toMatch('rule 58')
})
