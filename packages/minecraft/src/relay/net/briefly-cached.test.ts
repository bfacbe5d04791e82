import { BrieflyCached } from './briefly-cached'

afterEach(() => jest.useRealTimers())

test('keeps a result for its lifetime or until it is forgotten', async () => {
  jest.useFakeTimers()
  let count = 0
  const cached = new BrieflyCached(100, async () => ++count)
  expect(await cached.get()).toBe(1)
  jest.advanceTimersByTime(99)
  expect(await cached.get()).toBe(1)
  jest.advanceTimersByTime(1)
  expect(await cached.get()).toBe(2)
  cached.forget()
  const running = cached.get()
  cached.forget()
  expect(await Promise.all([running, cached.get()])).toEqual([3, 3])
})

test('does not keep a failure', async () => {
  const cached = new BrieflyCached(100, jest.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue('up'))
  await expect(cached.get()).rejects.toThrow('down')
  expect(await cached.get()).toBe('up')
})
