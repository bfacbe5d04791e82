import { toTag } from '../game/nbt'
import { componentHash, crc32c } from './component-hashes'
import { Session } from './test-support'

const give = (session, item, slot = 36) => session.toClient('set_slot', { windowId: 0, stateId: 2, slot, item })
const click = (session, stateId, cursorItem) =>
  session.toServer('window_click', { windowId: 0, stateId, changedSlots: [], cursorItem })

test('rule 55: a click quotes a state that the server sent', () => {
  const session = new Session('26.1')
  give(session, session.stack('stone'))
  expect(click(session, 2).server.judge.warnings).toEqual([])
  expect(click(session, 1).server.judge).toMatchObject({ violations: [], warnings: [{ rule: 55 }] })
  expect(click(session, 3).objections).toMatch('rule 55')
})

test('rule 56: a click quotes the hashes of what the server sent', () => {
  const quoting = (type, hash) => {
    const session = new Session('26.1')
    const sword = session.stack('iron_sword', 1, [{ type: 'damage', data: 7 }])
    return click(give(session, sword), 2, { ...sword, components: [{ type, hash }] }).objections
  }
  expect(quoting('damage', componentHash('damage', 7))).toBe('')
  expect(quoting('damage', componentHash('damage', 8))).toMatch('rule 56: a click quotes hash')
  expect(quoting('custom_data', 1)).toMatch('which the server never gave it')
})

test('hashes are CRC32C over marked values', () => {
  expect(crc32c(Buffer.from('123456789'))).toBe(0xe3069283)
  expect(componentHash('max_stack_size', 64)).toBe(733160003)
  expect(componentHash('unbreakable')).toBe(-982207288)
  expect(componentHash('custom_name', toTag('simple component test!'))).toBe(950545066)
  expect(componentHash('custom_data', toTag({ a: 1, b: 'c' }))).toBe(
    componentHash('custom_data', toTag({ b: 'c', a: 1 })),
  )
})

test('rule 57: an oversized stack has a maximum of its own', () => {
  const session = new Session('26.1')
  expect(give(session, session.stack('egg', 20, [{ type: 'max_stack_size', data: 20 }])).objections).toBe('')
  expect(give(session, session.stack('egg', 17)).objections).toMatch('rule 57: a stack of 17 egg would be cut to 16')
  expect(session.toServer('set_creative_slot', { item: session.stack('egg', 100) }).objections).toMatch(
    'a creative stack of 100',
  )
})

test("rule 10: the player's window has 46 slots", () => {
  const session = new Session('26.1')
  expect(give(session, session.stack('egg'), 45).objections).toBe('')
  expect(give(session, session.stack('egg'), 46).objections).toMatch('rule 10')
})
