import { setImmediate as nextTurn } from 'node:timers/promises'
import { boot, PlainProtocol, v } from '../host.fixture'
import { Protocol, type ProtocolKey } from '../index'

class A extends Protocol {}
class B extends Protocol {}

class Loading extends Protocol {
  constructor(
    name: string,
    override readonly loadMappingData: () => void | Promise<void>,
    override readonly mappingDependency?: ProtocolKey,
  ) {
    super(name)
  }
}

test('loads later, after a dependency that is added second', async () => {
  const { protocols } = await boot()
  const order: string[] = []
  let finishA = () => {}
  protocols.addMappingLoaderFuture(B, A, () => void order.push('b'))
  protocols.addMappingLoaderFuture(A, async () => {
    order.push('a starts')
    await new Promise<void>((resolve) => (finishA = resolve))
    order.push('a ends')
  })
  expect(order).toEqual([])
  await nextTurn()
  expect(order).toEqual(['a starts'])
  expect([protocols.checkForMappingCompletion(), protocols.hasLoadedMappings()]).toEqual([false, false])

  finishA()
  await protocols.completeMappingDataLoading(B)
  expect(order).toEqual(['a starts', 'a ends', 'b'])
  await expect(protocols.getMappingLoaderFuture(A)).resolves.toBeUndefined()
  expect(protocols.getMappingLoaderFuture(PlainProtocol)).toBeNull()
  expect([protocols.checkForMappingCompletion(), protocols.hasLoadedMappings()]).toEqual([true, true])
  expect(protocols.getMappingLoaderFuture(A)).toBeNull()
})

test('a boot waits for the data of its protocols, which may be instances of one class', async () => {
  const order: string[] = []
  const dataless = new PlainProtocol()
  const first = new Loading('first', () => nextTurn().then(() => void order.push('first')), dataless)
  const second = new Loading('second', () => void order.push('second'), first)
  const { protocols } = await boot(
    ...[second, first, dataless].map((protocol, i) => ({
      name: protocol.name,
      enable: (manager) => manager.getProtocolManager().registerProtocol(protocol, v(i + 1), v(i)),
    })),
  )
  expect([order, protocols.hasLoadedMappings()]).toEqual([['first', 'second'], true])
})

test('a class stands for all its instances', async () => {
  const { protocols } = await boot()
  const loaded: string[] = []
  protocols.registerProtocol(new Loading('quick', () => void loaded.push('quick')), v(2), v(1))
  protocols.registerProtocol(new Loading('slow', () => nextTurn().then(() => void loaded.push('slow'))), v(3), v(2))
  await protocols.completeMappingDataLoading(Loading)
  expect(loaded).toEqual(['quick', 'slow'])
})

test('a failed load fails the boot', async () => {
  const broken = new Loading('broken', () => Promise.reject(new Error('no file')))
  const booting = boot((manager) => manager.getProtocolManager().registerProtocol(broken, v(2), v(1)))
  await expect(booting).rejects.toThrow('Could not load the mappings of broken: no file')
})

test('a late failure is logged, and its dependants do not run', async () => {
  const { protocols, log } = await boot()
  const dependant = jest.fn()
  protocols.addMappingLoaderFuture(A, () => Promise.reject(new Error('no file')))
  protocols.addMappingLoaderFuture(B, A, dependant)
  await expect(protocols.completeMappingDataLoading(B)).rejects.toThrow('no file')
  expect(dependant).not.toHaveBeenCalled()
  expect(log[0]).toBe('error [viahost] Could not load the mappings of A: no file')
  expect([protocols.checkForMappingCompletion(), protocols.hasLoadedMappings()]).toEqual([false, false])
})

test('a missing or cyclic dependency is an error, not a wait', async () => {
  const { protocols } = await boot()
  protocols.addMappingLoaderFuture(A, B, () => {})
  protocols.addMappingLoaderFuture(B, A, () => {})
  protocols.addMappingLoaderFuture(Loading, PlainProtocol, () => {})
  await expect(protocols.completeMappingDataLoading(A)).rejects.toThrow('dependency on B forms a cycle')
  await expect(protocols.completeMappingDataLoading(Loading)).rejects.toThrow('PlainProtocol, which is not registered')
})

test('a destroyed host starts no load', async () => {
  const { manager, protocols } = await boot()
  const task = jest.fn()
  protocols.addMappingLoaderFuture(A, task)
  await manager.destroy()
  await protocols.completeMappingDataLoading(A)
  expect(task).not.toHaveBeenCalled()
})
