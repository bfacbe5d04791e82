import { setImmediate as nextTurn } from 'node:timers/promises'
import { rootContainer } from '../container'
import { boot, connect, loader, PlainProtocol, TestChannel, TestPlatform, v } from '../host.fixture'
import {
  NoopInjector,
  ProtocolManager,
  VersionProvider,
  Via,
  ViaChannelInitializer,
  ViaCommandHandler,
  ViaManager,
  type EnableListener,
  type UserConnection,
  type ViaPlatform,
} from '../index'

/** Boots with every stage recorded, and lets one of them throw. */
function recordedBoot(failing?: string, Manager = ViaManager) {
  const events: string[] = []
  const platform = new TestPlatform()
  const stage = (name: string, action?: (manager: ViaManager) => unknown) => async (manager: ViaManager) => {
    await nextTurn()
    events.push(name)
    if (name === failing) throw new Error(`${name} broke`)
    action?.(manager)
  }
  const booting = Manager.initAndLoad(
    platform,
    Object.assign(new NoopInjector(), { inject: stage('inject'), uninject: stage('uninject') }),
    new ViaCommandHandler(),
    { load: stage('load', (manager) => loader.load(manager)), unload: stage('unload') },
    stage('first', (manager) => manager.onDestroy(() => void events.push('undo first'))),
    { name: 'second', enable: stage('second') },
  )
  return { events, booting, log: platform.log }
}

const bootWith = (commands: ViaCommandHandler, platformLoader = loader) =>
  ViaManager.initAndLoad(new TestPlatform(), new NoopInjector(), commands, platformLoader)

describe('boot and destroy', () => {
  test('run in order and in reverse, once', async () => {
    const { events, booting } = recordedBoot()
    expect(Via.isLoaded()).toBe(false)
    const manager = await booting
    expect([events.splice(0), Via.isLoaded()]).toEqual([['first', 'second', 'load', 'inject'], true])
    void manager.destroy()
    await manager.destroy()
    expect([events, Via.isLoaded(), manager.isLoaded()]).toEqual([['uninject', 'unload', 'undo first'], false, false])
  })

  test.each([
    ['second', 'Could not enable second: second broke', ['undo first']],
    ['load', 'load broke', ['load', 'unload', 'undo first']],
    ['inject', 'inject broke', ['load', 'inject', 'uninject', 'unload', 'undo first']],
  ])('a failure in %s undoes what had begun', async (failing, message, rest) => {
    const { events, booting } = recordedBoot(failing)
    await expect(booting).rejects.toThrow(message)
    expect(events).toEqual(['first', 'second', ...rest])
    expect(() => Via.getManager()).toThrow('No host is running')
  })

  test('a cleanup that throws is logged, and stops no other', async () => {
    const { events, booting, log } = recordedBoot('uninject')
    await (await booting).destroy()
    expect(events.slice(-2)).toEqual(['unload', 'undo first'])
    expect(log).toEqual(['error [viahost] A cleanup failed: uninject broke'])
  })

  test('a VersionProvider is mandatory', async () => {
    await expect(bootWith(new ViaCommandHandler(), { load() {}, unload() {} })).rejects.toThrow('No VersionProvider')
  })

  test('a host destroyed while it boots goes no further', async () => {
    const next = jest.fn()
    await expect(boot((manager) => manager.destroy(), next)).rejects.toThrow('has been destroyed')
    expect(next).not.toHaveBeenCalled()
  })

  test('destroy kicks the players and takes no more', async () => {
    const { manager } = await boot()
    const { channel } = connect(manager)
    await manager.destroy()
    expect([channel.wire, channel.closes]).toEqual([['kick: The host is shutting down'], 1])
    expect([manager.getConnections(), manager.getProviders().get(VersionProvider)]).toEqual([[], null])
    expect(() => connect(manager)).toThrow('has been destroyed')
    await expect(manager.addEnableListener(() => {})).rejects.toThrow('has been destroyed')
  })
})

describe('enable listeners', () => {
  test("a subclass's come first", async () => {
    let earlier: string[] | undefined
    class Bundled extends ViaManager {
      protected static override builtInListeners(): EnableListener[] {
        return [() => nextTurn().then(() => void (earlier = [...events]))]
      }
    }
    const { events, booting } = recordedBoot(undefined, Bundled as typeof ViaManager)
    const manager = await booting
    expect([earlier, manager instanceof Bundled]).toEqual([[], true])
    await manager.destroy()
  })

  test('each has its own logger, and those added later run too', async () => {
    const greet: EnableListener = (_, { name, logger }) => logger.info(`I am ${name}\n`)
    const { manager, log } = await boot((host) => host.addEnableListener({ name: 'queued', enable: greet }), greet)
    await manager.addEnableListener({ name: 'late', enable: greet })
    expect(log).toEqual(['greet', 'queued', 'late'].map((name) => `info [${name}] I am ${name}\\u000a`))
  })

  test("the loader overrides a listener's provider", async () => {
    const { manager } = await boot((host) =>
      host.getProviders().use(VersionProvider, { getClosestServerProtocol: () => v(9) }),
    )
    const provider = manager.getProviders().require(VersionProvider)
    expect(provider.getClosestServerProtocol(connect(manager).connection)).toBe(v(1))
  })
})

describe('several hosts', () => {
  test('share nothing, and Via follows the latest that lives', async () => {
    const [first, second] = [await boot(), await boot()]
    first.protocols.registerProtocol(new PlainProtocol(), v(2), v(1))
    expect([second.protocols.getVersions(), rootContainer.isRegistered(ProtocolManager)]).toEqual([[], false])
    expect(ViaChannelInitializer.createUserConnection(new TestChannel(), true).manager).toBe(second.manager)
    expect(first.manager.getConnections()).toHaveLength(0)
    await second.manager.destroy()
    expect(Via.getManager()).toBe(first.manager)
    expect(Via.getAPI()).toBe(first.manager.getAPI())
    expect(first.protocols.getProtocolPath(2, 1)).toHaveLength(1)
  })

  test('cannot share a command handler', async () => {
    const { commands } = await boot()
    await expect(bootWith(commands)).rejects.toThrow('already serves another manager')
    expect(await commands.execute({ sendMessage() {} }, 'help')).toBe(true)
  })
})

test("the API takes the platform's own player object", async () => {
  const platform: ViaPlatform<{ link: UserConnection | null }> = {
    getPlatformName: () => 'Server',
    getPlatformVersion: () => '1',
    getDataFolder: () => 'data',
    isProxy: () => false,
    getConnection: (player) => player.link,
  }
  const manager = await ViaManager.initAndLoad(platform, new NoopInjector(), new ViaCommandHandler(), loader)
  const api = manager.getAPI()
  const { channel, connection } = connect(manager)
  const player = { link: connection }
  expect([api.getPlayerVersion(player), api.getConnection({ link: null })]).toEqual([-1, null])
  connection.clientVersion = v(7)
  expect([api.getPlayerVersion(player), api.getPlayerProtocolVersion(player)]).toEqual([7, v(7)])
  expect(api.getConnection(player)).toBe(connection)
  channel.close()
  expect([api.getPlayerVersion(player), api.getConnection(player)]).toEqual([-1, null])
  await manager.destroy()
})
