import { BETA, boot, PlainProtocol, v } from '../host.fixture'
import { Version, type ProtocolManager } from '../index'

async function withChains(...chains: number[][]) {
  const { protocols } = await boot()
  for (const chain of chains) {
    chain.slice(1).forEach((to, i) => protocols.registerProtocol(new PlainProtocol(), v(chain[i]), v(to)))
  }
  return protocols
}

const outputs = (protocols: ProtocolManager, from: number, to: number) =>
  protocols.getProtocolPath(from, to)?.map((entry) => entry.outputVersion.version) ?? null

test.each([[[1, 5, 10]], [[1, 11, 10]], [[1, 19, 10]]])('%j never moves away, so it is found', async (chain) => {
  expect(outputs(await withChains(chain), 1, 10)).toEqual(chain.slice(1))
})

test.each([[[1, 20, 10]], [[3, 10, 5]], [[5, 0, 3]]])('%j moves away, so it needs the check off', async (chain) => {
  const protocols = await withChains(chain)
  const [from, , to] = chain
  expect([protocols.getMaxPathDeltaIncrease(), protocols.onlyCheckLoweringPathEntries()]).toEqual([0, true])
  expect(outputs(protocols, from, to)).toBeNull()
  protocols.setMaxPathDeltaIncrease(-1)
  expect([outputs(protocols, from, to), protocols.onlyCheckLoweringPathEntries()]).toEqual([chain.slice(1), false])
  protocols.setOnlyCheckLoweringPathEntries(true)
  expect(outputs(protocols, from, to)).toBeNull()
  protocols.setOnlyCheckLoweringPathEntries(false)
  expect([outputs(protocols, from, to), protocols.getMaxPathDeltaIncrease()]).toEqual([chain.slice(1), -1])
})

test('a positive delta allows just that much', async () => {
  const protocols = await withChains([3, 10, 5])
  protocols.setMaxPathDeltaIncrease(2)
  expect(outputs(protocols, 3, 5)).toBeNull()
  protocols.setMaxPathDeltaIncrease(3)
  expect(outputs(protocols, 3, 5)).toEqual([10, 5])
})

test('with the check off, dead ends do not hide the path', async () => {
  const protocols = await withChains([3, 2, 1], [3, 4, 5], [5, 6, 7], [5, 4, 3])
  protocols.setMaxPathDeltaIncrease(-1)
  expect(outputs(protocols, 3, 5)).toEqual([4, 5])
  expect(outputs(protocols, 5, 3)).toEqual([4, 3])
})

test('takes the shortest path, and lists its protocols from client to server', async () => {
  const protocols = await withChains([9, 8, 7, 6, 1], [9, 4, 1])
  const path = protocols.getProtocolPath(v(9), v(1))!
  expect(path.map((entry) => entry.outputVersion)).toEqual([v(4), v(1)])
  expect(path[0].protocol).toBe(protocols.getProtocol(9, 4))
  expect(path[1].protocol).toBe(protocols.getProtocol(4, 1))
})

test('equal, unknown and unconnected versions have no path', async () => {
  const protocols = await withChains([2, 1, 2], [4, 3])
  protocols.setMaxPathDeltaIncrease(-1)
  expect([outputs(protocols, 2, 2), outputs(protocols, 99, 1), outputs(protocols, 4, 1)]).toEqual([null, null, null])
})

test('a path has at most 50 entries, until the limit is raised', async () => {
  const protocols = await withChains(Array.from({ length: 60 }, (_, i) => i))
  expect(protocols.getMaxProtocolPathSize()).toBe(50)
  expect(outputs(protocols, 0, 50)).toHaveLength(50)
  expect(outputs(protocols, 0, 51)).toBeNull()
  protocols.setMaxProtocolPathSize(51)
  expect(outputs(protocols, 0, 51)).toHaveLength(51)
})

test('refuses limits that mean nothing', async () => {
  const protocols = await withChains()
  expect(() => protocols.setMaxProtocolPathSize(-1)).toThrow('at least 0; got -1')
  expect(() => protocols.setMaxPathDeltaIncrease(-2)).toThrow('at least -1; got -2')
  expect(() => protocols.setMaxPathDeltaIncrease(NaN)).toThrow('got NaN')
})

test('a path is cached and immutable, and a new protocol replaces it', async () => {
  const protocols = await withChains([3, 2, 1])
  const path = protocols.getProtocolPath(3, 1)
  expect(protocols.getProtocolPath(v(3), v(1))).toBe(path)
  expect([Object.isFrozen(path), Object.isFrozen(path![0])]).toEqual([true, true])
  protocols.registerProtocol(new PlainProtocol(), 3, 1)
  expect(outputs(protocols, 3, 1)).toEqual([1])
})

test('finishes on a graph with more routes than could ever be walked', async () => {
  const { protocols } = await boot()
  for (let from = 0; from < 100; from++) {
    for (let to = 0; to < 100; to++) {
      if (from !== to && Math.abs(from - to) <= 3) protocols.registerProtocol(new PlainProtocol(), v(from), v(to))
    }
  }
  protocols.registerVersion(v(200))
  protocols.setMaxPathDeltaIncrease(-1)
  expect(outputs(protocols, 0, 99)).toHaveLength(33)
  expect(outputs(protocols, 0, 200)).toBeNull()
})

test('numbers of another version type are no measure of distance', async () => {
  const protocols = await withChains([14, 4], [30, 20])
  const [late, early] = [new Version(BETA, 78, 'late'), new Version(BETA, 14, 'early')]
  protocols.registerProtocol(new PlainProtocol(), v(4), late)
  protocols.registerProtocol(new PlainProtocol(), late, early)
  protocols.registerProtocol(new PlainProtocol(), late, v(30))
  expect(protocols.getProtocolPath(v(14), early)?.map((entry) => entry.outputVersion)).toEqual([v(4), late, early])
  // To leave the server's type and come back is to move away.
  expect(outputs(protocols, 4, 20)).toBeNull()
  protocols.setMaxPathDeltaIncrease(-1)
  expect(outputs(protocols, 4, 20)).toEqual([78, 30, 20])
})
