import { BETA, boot, loader, PlainProtocol, RELEASE, TestPlatform, v } from '../host.fixture'
import { NoopInjector, Protocol, Version, ViaCommandHandler, ViaManager } from '../index'

class Base extends Protocol {
  override isBaseProtocol = () => true
}

describe('versions', () => {
  test('order by type, then number; a shared number means the newest type', async () => {
    const { protocols } = await boot()
    const beta = new Version(BETA, 9, 'b9')
    for (const version of [v(9), v(2), beta, v(2)]) protocols.registerVersion(version)
    expect(protocols.getVersions()).toEqual([beta, v(2), v(9)])
    protocols.setServerProtocolVersion(9)
    expect(protocols.getServerProtocolVersion().lowestSupportedProtocolVersion()).toBe(v(9))
  })

  test('exist once', async () => {
    const { protocols } = await boot()
    protocols.registerVersion(v(2))
    expect(() => protocols.registerVersion(new Version(RELEASE, 2, 'twin'))).toThrow('v2 is already release 2')
  })
})

describe('protocols', () => {
  test('are found by class, instance and versions, and initialized once', async () => {
    const { manager, protocols, game } = await boot()
    const [first, second] = [new PlainProtocol(), new PlainProtocol('second')]
    const initialize = jest.spyOn(first, 'initialize')
    protocols.registerProtocol(first, [v(2), v(3)], v(1))
    protocols.registerProtocol(first, v(4), 1)
    protocols.registerProtocol(second, [1], 2)
    expect(initialize).toHaveBeenCalledTimes(1)
    expect(initialize.mock.calls[0][0]).toBe(manager)
    expect([first.name, second.name]).toEqual(['PlainProtocol', 'second'])
    expect([protocols.getProtocol(PlainProtocol), protocols.getProtocol(second)]).toEqual([first, second])
    expect([protocols.getProtocol(v(3), v(1)), protocols.getProtocol(1, 2)]).toEqual([first, second])
    expect([protocols.getProtocol(Base), protocols.getProtocol(new PlainProtocol())]).toEqual([null, null])
    expect([protocols.getProtocol(1, 3), protocols.getProtocol(77, 1)]).toEqual([null, null])
    expect(protocols.getProtocols()).toEqual([game, first, second])
    expect(Object.isFrozen(protocols.getProtocols())).toBe(true)
  })

  test('a refused registration leaves no protocol behind', async () => {
    const { protocols, game } = await boot()
    const protocol = new PlainProtocol()
    expect(() => protocols.registerProtocol(protocol, v(1), v(1))).toThrow('v1 as both its client and its server')
    expect(() => protocols.registerProtocol(protocol, [v(2), v(1)], v(1))).toThrow('v1 as both')
    expect(() => protocols.registerProtocol(protocol, [], v(1))).toThrow('at least one client version')
    expect(() => protocols.registerProtocol(protocol, 77, v(1))).toThrow('No version with protocol number 77')
    protocol.initialize = () => {
      throw new Error('broken')
    }
    expect(() => protocols.registerProtocol(protocol, v(2), v(1))).toThrow('broken')
    expect([protocols.getProtocols(), protocols.getProtocol(2, 1)]).toEqual([[game], null])
  })
})

describe('base protocols', () => {
  test('cover their range, and the later one wins', async () => {
    const { protocols, game } = await boot()
    const [wide, narrow, old] = [new Base('wide'), new Base('narrow'), new Base('old')]
    protocols.registerBaseProtocol(wide, { min: v(3) })
    protocols.registerBaseProtocol(narrow, { min: v(5), max: v(6) })
    protocols.registerBaseProtocol(old, { max: v(1) })
    const found = [0, 1, 2, 3, 4, 5, 6, 7].map((number) => protocols.getBaseProtocol(v(number)))
    expect(found).toEqual([old, old, null, wide, wide, narrow, narrow, wide])
    expect(protocols.getBaseProtocol(5)).toBe(narrow)
    expect(protocols.getBaseProtocol()).toBe(game)
    expect([game, new PlainProtocol()].map((protocol) => protocols.isBaseProtocol(protocol))).toEqual([true, false])
  })

  test('errors', async () => {
    const { protocols } = await boot()
    expect(() => protocols.registerBaseProtocol(new PlainProtocol(), {})).toThrow('is not a base protocol')
    expect(() => protocols.registerBaseProtocol(new Base(), { min: v(2), max: v(1) })).toThrow('is empty')
    expect(() => protocols.getBaseProtocol(2)).toThrow('No base protocol covers v2')
  })

  test('a host with no game says so', async () => {
    const manager = await ViaManager.initAndLoad(
      new TestPlatform(),
      new NoopInjector(),
      new ViaCommandHandler(),
      loader,
    )
    expect(() => manager.getProtocolManager().getBaseProtocol()).toThrow('No game is installed')
    await manager.destroy()
  })
})

describe('the server version', () => {
  test('is -1 until it is set', async () => {
    const { protocols } = await boot()
    const read = (server = protocols.getServerProtocolVersion()) => [
      server.isKnown(),
      server.lowestSupportedVersion(),
      server.highestSupportedVersion(),
    ]
    expect(read()).toEqual([false, -1, -1])
    protocols.setServerProtocolVersion([v(7), v(5)])
    expect(read()).toEqual([true, 5, 7])
  })

  test('decides the supported versions, which follow protocols and limits', async () => {
    const { protocols } = await boot()
    protocols.registerProtocol(new PlainProtocol(), v(4), v(3))
    expect(protocols.getSupportedVersions()).toEqual([])
    protocols.setServerProtocolVersion(v(2))
    expect([protocols.getSupportedVersions(), protocols.isWorkingPipe()]).toEqual([[v(2)], false])
    protocols.registerProtocol(new PlainProtocol(), [v(3), v(1)], v(2))
    expect([protocols.getSupportedVersions(), protocols.isWorkingPipe()]).toEqual([[v(1), v(2), v(3), v(4)], true])
    protocols.setMaxProtocolPathSize(1)
    expect(protocols.getSupportedVersions()).toEqual([v(1), v(2), v(3)])
    expect(Object.isFrozen(protocols.getSupportedVersions())).toBe(true)
  })

  test('comes from the injector at boot and on refreshVersions', async () => {
    let server = v(1)
    const injector = Object.assign(new NoopInjector(), { getServerProtocolVersions: () => [server] })
    const manager = await ViaManager.initAndLoad(new TestPlatform(), injector, new ViaCommandHandler(), loader)
    server = v(2)
    expect(manager.getAPI().getSupportedVersions()).toEqual([v(1)])
    manager.getProtocolManager().refreshVersions()
    expect(manager.getAPI().getSupportedVersions()).toEqual([v(2)])
    await manager.destroy()
  })

  test('set by a listener, survives the boot', async () => {
    const { manager } = await boot((host) => host.getProtocolManager().setServerProtocolVersion(v(8)))
    expect(manager.getAPI().getServerVersion().highestSupportedProtocolVersion()).toBe(v(8))
  })
})
