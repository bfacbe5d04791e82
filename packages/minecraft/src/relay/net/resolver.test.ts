import { orderSrvRecords } from './resolver'

test('SRV records go by priority, and within one in proportion to weight', () => {
  let seed = 1
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647
  const records = [
    { name: 'backup', port: 1, priority: 2, weight: 999 },
    { name: 'light', port: 1, priority: 1, weight: 10 },
    { name: 'heavy', port: 1, priority: 1, weight: 30 },
    { name: 'weightless', port: 1, priority: 1, weight: 0 },
  ]
  const orders = Array.from({ length: 2000 }, () => orderSrvRecords(records, random).map(({ name }) => name))
  const shareFirst = (name: string) => orders.filter(([first]) => first === name).length / orders.length
  expect(new Set(orders.map((order) => order[3]))).toEqual(new Set(['backup']))
  expect(shareFirst('heavy')).toBeCloseTo(0.75, 1)
  expect(shareFirst('weightless')).toBeLessThan(0.01)
})
