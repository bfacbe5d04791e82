import { v } from '../host.fixture'
import { combine, drop, Step } from './step'
import { StepChain } from './step-chain'
import { StepPath } from './step-path'

const LIMIT = { packets: 3, bytes: 100 }

/** One step for each definition, from the server to the client. */
function chainOf(...definitions) {
  const delivered = []
  const path = new StepPath(definitions.map((definition, index) => new Step(v(index + 1), v(index + 2), [definition])))
  const deliver = (direction, key, packet) => delivered.push(`${direction} ${key} ${packet.trail ?? ''}`.trim())
  const create = () => new StepChain(path, { connection: null, client: null, server: null, deliver })
  return { chain: create(), create, delivered }
}

const mark = (name: string) => (packet) => ({ trail: (packet.trail ?? '') + name })
const marking = (name: string) => ({ clientbound: { a: mark(name) }, serverbound: { a: mark(name) } })

it('runs only the steps that touch a packet, in its direction of travel', () => {
  const { chain, delivered } = chainOf(marking('1'), {}, marking('3'))
  chain.run('clientbound', 'a', {})
  chain.run('serverbound', 'a', {})
  chain.run('clientbound', 'other', {})
  expect(delivered).toEqual(['clientbound a 13', 'serverbound a 31', 'clientbound other'])
})

it('carries what a step sends or replies through the steps beyond it alone', () => {
  const middle = {
    clientbound: {
      a: mark('2'),
      b(packet, { send, sendAfter, reply }) {
        sendAfter('a', { trail: 'after' })
        send('a', { trail: 'before' })
        reply('a', { trail: 'back' })
        return packet
      },
    },
  }
  const { chain, delivered } = chainOf(marking('1'), middle, marking('3'))
  chain.run('clientbound', 'b', {})
  expect(delivered).toEqual(['clientbound a before3', 'serverbound a back1', 'clientbound b', 'clientbound a after3'])
})

it('runs watchers before the handler, and ends a dropped packet', () => {
  const watch = { clientbound: { a: (packet) => void (packet.trail = 'watched') } }
  const { chain, delivered } = chainOf({ clientbound: { a: mark('1'), b: drop('why') }, watch })
  chain.run('clientbound', 'a', {})
  chain.run('clientbound', 'b', {})
  expect(delivered).toEqual(['clientbound a watched1'])
})

it('shares a state between the directions, and not between connections', () => {
  const count = (_, { state }) => ({ trail: ++state.count })
  const { chain, create, delivered } = chainOf({
    state: () => ({ count: 0 }),
    clientbound: { a: count },
    serverbound: { a: count },
  })
  chain.run('clientbound', 'a', {})
  chain.run('serverbound', 'a', {})
  create().run('clientbound', 'a', {})
  expect(delivered).toEqual(['clientbound a 1', 'serverbound a 2', 'clientbound a 1'])
})

it('names the step in which a handler fails, however it was reached', () => {
  const failing = { clientbound: { b: () => JSON.parse('{') } }
  const { chain } = chainOf({ clientbound: { a: (_, { send }) => send('b', {}) } }, failing)
  expect(() => chain.run('clientbound', 'a', {})).toThrow(
    `clientbound b failed in step ${v(2).name} <-> ${v(3).name}: `,
  )
})

describe('holding', () => {
  const first = { clientbound: { stop: (packet, { sendAfter }) => (sendAfter('a', { trail: 'follower' }), packet) } }
  const holder = {
    clientbound: { a: mark('2'), stop: (_, { hold }) => (hold('clientbound', LIMIT, ['urgent']), null) },
    serverbound: { go: (_, { release }) => (release('clientbound'), null) },
  }
  const arrive = (chain: StepChain, key: string, trail = '', size = 1) => {
    const resume = () => chain.run('clientbound', key, { trail })
    if (chain.holds('clientbound', key)) chain.defer('clientbound', { key, size, resume })
    else resume()
  }

  it('keeps the order, even when a released packet holds again', () => {
    const { chain, delivered } = chainOf(first, holder)
    for (const [key, trail] of [['stop'], ['stop'], ['a', 'last'], ['urgent']]) arrive(chain, key, trail)
    expect(delivered).toEqual(['clientbound urgent'])
    chain.run('serverbound', 'go', {})
    expect(delivered.slice(1)).toEqual(['clientbound a follower2'])
    chain.run('serverbound', 'go', {})
    expect(delivered.slice(2)).toEqual(['clientbound a follower2', 'clientbound a last2'])
    expect([chain.holds('clientbound', 'a'), chain.heldBytes('clientbound')]).toEqual([false, 0])
  })

  it.each([
    ['packets', [1, 1, 1]],
    ['bytes', [101]],
  ])('fails past its limit of %s', (_, sizes) => {
    const { chain } = chainOf(first, holder)
    arrive(chain, 'stop')
    expect(() => sizes.forEach((size) => arrive(chain, 'a', '', size))).toThrow(
      'more than 3 packets or 100 bytes are waiting',
    )
  })
})

it('refuses to combine two handlers of one packet, or the features of two steps', () => {
  const feature = (server: number) => new Step(v(server), v(server + 1), [marking('')])
  expect(() => combine(feature(1), feature(1))).toThrow('two handlers for clientbound a')
  expect(() => combine(feature(1), feature(2))).toThrow('cannot be part of')
})

describe("a step's timer", () => {
  beforeEach(() => jest.useFakeTimers())
  afterEach(() => jest.useRealTimers())

  function started(action) {
    const connection = { closed: false, fail: jest.fn() }
    const part = { clientbound: { a: (_, { every }) => (every(50, action), null) } }
    const path = new StepPath([new Step(v(1), v(2), [part])])
    const chain = new StepChain(path, { connection, client: null, server: null, deliver() {} })
    chain.run('clientbound', 'a', {})
    return connection
  }

  it('runs until the connection closes', () => {
    const action = jest.fn()
    const connection = started(action)
    jest.advanceTimersByTime(160)
    connection.closed = true
    jest.advanceTimersByTime(160)
    expect([action.mock.calls.length, jest.getTimerCount()]).toEqual([3, 0])
  })

  it('ends its connection, once, if it throws', () => {
    const error = new Error('broken')
    const connection = started(() => {
      throw error
    })
    jest.advanceTimersByTime(500)
    expect(connection.fail.mock.calls).toEqual([[error]])
  })
})
