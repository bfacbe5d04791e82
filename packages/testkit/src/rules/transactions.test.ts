import { EMPTY_STACK } from '../scripted/contents'
import { Session } from './test-support'

const click = (session, fields) =>
  session.toServer('window_click', { windowId: 0, slot: 9, mode: 0, action: 1, item: EMPTY_STACK, ...fields })

describe.each(['1.8', '1.16.5'])('rule 54 in %s', (version) => {
  test('a click carries the stack that it found, and a drag none', () => {
    const withStone = () => {
      const session = new Session(version)
      return session.toClient('set_slot', { windowId: 0, slot: 9, item: session.stack('stone', 3) })
    }
    const stone = (count) => withStone().stack('stone', count)
    expect(click(withStone(), { item: stone(3) }).objections).toBe('')
    expect(click(withStone(), { item: stone(2) }).objections).toMatch('rule 54: a click on slot 9')
    expect(click(withStone(), {}).objections).toMatch('rule 54: a click on slot 9')
    expect(click(withStone(), { mode: 5, item: stone(3) }).objections).toMatch('rule 54: a drag')
  })

  test('a refusal is echoed before the next click', () => {
    const refused = (ignore) =>
      new Session(version, {}, { ignore }).toClient('transaction', { windowId: 0, action: 7, accepted: false })
    expect(click(refused([]), {}).objections).toBe('')
    expect(refused(['transaction']).objections).toBe('rule 54: refused action 7 was not echoed')
    expect(click(refused(['transaction']), {}).objections).toMatch('rule 54: a click came before the echo')
  })
})
