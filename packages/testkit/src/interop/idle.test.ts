import { joined } from './bridge'
import { untilTestEnds } from './pairs.fixture'

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }))
afterEach(() => jest.useRealTimers())

describe.each(['1.12.2', '26.1'])('a 1.8 server ticks a %s player at the right pace', (version) => {
  it.each([
    ['stands still', 20],
    ['walks', 1],
  ])('who %s', async (_, ticksPerMove) => {
    const ends = untilTestEnds(await joined(version, '1.8', { server: { also: [48], now: () => Date.now() } }))
    for (let tick = 1; tick <= 200; tick++) {
      jest.advanceTimersByTime(50)
      if (tick % ticksPerMove === 0) ends.client.tick()
      else if (ends.client.canSend('tick_end')) ends.client.send('tick_end')
    }
    expect(ends.server.log.length).toBeGreaterThan(180)
    ends.assertClean()
  })
})
