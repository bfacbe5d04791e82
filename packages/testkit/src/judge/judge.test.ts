import { Session } from '../rules/test-support'
import { packetCodec } from '../schema/codec'
import { checkWellFormed } from './strict-peers'

const chatId = packetCodec('1.21').packetNames('play', 'toClient').indexOf('system_chat')
const encode = (name, params) => packetCodec('1.21').encode('play', 'toClient', name, params)
const camera = encode('camera', { cameraId: 1 })
const tagQuery = encode('nbt_query_response', { transactionId: 1, nbt: { type: 'compound', value: {} } })

test.each([
  ['1 bytes are left', [...camera, 0]],
  ['ends before its last field', camera.subarray(0, 1)],
  ['ends before its last field', tagQuery.subarray(0, -1)],
  ['no play packet starts with 0xff', [0xff, 1]],
  ['no play packet', []],
  ['longer than 5 bytes', [camera[0], 0x80, 0x80, 0x80, 0x80, 0x80, 0]],
  ['negative', [encode('entity_destroy', { entityIds: [] })[0], 0xff, 0xff, 0xff, 0xff, 0x0f]],
  ['no tag type 13', [chatId, 13, 0]],
  ['not modified UTF-8', [chatId, 8, 0, 4, ...Buffer.from('😀'), 0]],
])('rule 1: %s', (problem, bytes) => {
  const [{ rule, message }] = checkWellFormed('1.21', 'play', 'toClient', Buffer.from(bytes))
  expect([rule, message]).toEqual([1, expect.stringContaining(problem)])
})

test('rule 2: a packet has a largest size', () => {
  expect(checkWellFormed('1.21', 'play', 'toServer', Buffer.alloc((2 << 20) + 1))[0].rule).toBe(2)
  expect(checkWellFormed('1.21', 'play', 'toClient', Buffer.alloc((8 << 20) + 1))[0].rule).toBe(2)
})

test('a rule can be allowed, and the others still count', () => {
  const session = new Session('1.21', {}, { allow: { 42: 'the test has no tab list' } })
  session.spawn(5, 'player').client.assertClean()
  session.say({})
  expect(() => session.client.assertClean()).toThrow(/1\.21\.1 client would object 1 times:\n {2}rule text/)
})

test('the well-formed mode overlooks context, not form', () => {
  const session = new Session('1.21', {}, { mode: 'well-formed' })
  expect(session.spawn(5, 'player').objections).toBe('')
  expect(session.say({}).objections).toMatch('rule text')
})

test('what is owed stops counting once it has come', () => {
  const session = new Session('1.21').toClient('bundle_delimiter')
  expect(session.objections).toMatch('rule 45')
  expect(session.toClient('bundle_delimiter').objections).toBe('')
})
