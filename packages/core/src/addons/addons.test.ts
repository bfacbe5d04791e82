import { setImmediate as nextTurn } from 'node:timers/promises'
import { boot, connect, PlainProtocol, TextGame, v } from '../host.fixture'
import { EventKey, JoinEvent, LeaveEvent, ProviderKey, type Addon, type PacketType, type ViaManager } from '../index'

const named = (name: string, requires: string[] = [], enable: Addon['enable'] = () => {}) => ({
  name,
  requires,
  enable,
})
const namesOf = (manager: ViaManager) => manager.getAddons().map(({ name }) => name)
const Colour = new ProviderKey<string>('Colour')
const Bell = new EventKey<string>('bell')
const title: PacketType = { version: v(1), direction: 'clientbound', state: 'play', id: 1, name: 'title' }
const command = (name: string, execute: () => unknown = () => {}) => ({ name, description: '', execute }) as any

describe('requirements', () => {
  test('decide the order, which otherwise stays as given', async () => {
    const { manager } = await boot(named('rewind', ['backwards']), named('a'), named('backwards', ['a']), named('z'))
    expect(namesOf(manager)).toEqual(['install', 'a', 'backwards', 'rewind', 'z'])
  })

  test.each([
    [[named('rewind', ['backwards'])], 'rewind requires backwards, which is not installed'],
    [[named('a', ['b']), named('b', ['c'])], 'b requires c, which is not installed'],
    [[named('x', ['a']), named('a', ['b']), named('b', ['a'])], 'Addons require each other in a cycle: a -> b -> a'],
    [[named('a', ['a'])], 'Addons require each other in a cycle: a -> a'],
    [[named('a'), named('a')], 'An addon named "a" is already installed'],
    [[{ name: 'a' }], 'An addon is a function, or an object with a name and an enable method'],
    [[named('a', 'b' as any)], 'The requirements of a must be a list of names'],
  ])('stop a boot: %#', async (addons, message) => {
    await expect(boot(...(addons as Addon[]))).rejects.toThrow(new Error(message))
  })

  test('hold after the boot too', async () => {
    const { manager } = await boot(named('base'))
    await expect(manager.addEnableListener(named('late', ['nope']))).rejects.toThrow('late requires nope')
    await manager.addEnableListener(named('late', ['base']))
    await expect(manager.unloadAddon('base')).rejects.toThrow('Cannot unload base: late requires it')
    await manager.unloadAddon('late')
    await manager.unloadAddon('base')
    await expect(manager.unloadAddon('base')).rejects.toThrow('No addon named "base" is enabled')
  })
})

describe('unloading', () => {
  const heard: string[] = []

  function stateOf(manager: ViaManager) {
    const protocols = manager.getProtocolManager()
    manager.getEvents().emit(Bell, 'rang')
    return {
      versions: protocols.getVersions(),
      supported: protocols.getSupportedVersions(),
      protocols: protocols.getProtocols(),
      replaced: protocols.getProtocol(v(2), v(1)),
      path: protocols.getProtocolPath(v(3), v(1)),
      base: protocols.getBaseProtocol(v(1)),
      game: protocols.getBaseProtocol().name,
      limits: [protocols.getMaxProtocolPathSize(), protocols.getMaxPathDeltaIncrease()],
      colour: manager.getProviders().get(Colour),
      commands: manager.getCommandHandler().getSubCommands(),
      wantsPackets: manager.getPacketEvents().wants('server', title),
      heard: heard.splice(0),
    }
  }

  async function registerEverything(manager: ViaManager) {
    const protocols = manager.getProtocolManager()
    protocols.registerVersion(v(9))
    protocols.registerProtocol(new PlainProtocol('new'), v(3), v(2))
    await nextTurn()
    protocols.registerProtocol(new PlainProtocol('replacement'), v(2), v(1))
    protocols.registerBaseProtocol(new TextGame('base'), {})
    protocols.setHandshakeProtocol(new TextGame('other game'))
    protocols.setMaxProtocolPathSize(70)
    protocols.setMaxPathDeltaIncrease(-1)
    manager.getProviders().use(Colour, 'red')
    manager.getCommandHandler().registerSubCommand(command('mine'))
    manager.getPacketEvents().on({ side: 'server', matches: () => true }, () => {})
    manager.getEvents().on(Bell, (text) => heard.push(text))
  }

  async function host() {
    const booted = await boot()
    booted.protocols.registerProtocol(new PlainProtocol('own'), v(2), v(1))
    booted.protocols.setServerProtocolVersion(v(1))
    booted.manager.getProviders().use(Colour, 'blue')
    return booted
  }

  test('undoes every kind of registration, and the addon can come back', async () => {
    const { manager } = await host()
    const before = stateOf(manager)
    for (let round = 0; round < 2; round++) {
      await manager.addEnableListener(named('all', [], registerEverything))
      for (const [key, value] of Object.entries(stateOf(manager))) expect([key, value]).not.toEqual([key, before[key]])
      await manager.unloadAddon('all')
      expect(stateOf(manager)).toEqual(before)
    }
  })

  test('follows an enable that throws', async () => {
    const { manager } = await host()
    const [before, disable] = [stateOf(manager), jest.fn()]
    const enable = () => registerEverything(manager).then(() => Promise.reject(new Error('no luck')))
    await expect(manager.addEnableListener({ name: 'bad', enable, disable })).rejects.toThrow('enable bad: no luck')
    expect([stateOf(manager), namesOf(manager), disable.mock.calls.length]).toEqual([before, ['install'], 1])
  })

  test('keeps what others registered before, after and meanwhile', async () => {
    const shared = new PlainProtocol()
    const painter = (colour: string) =>
      named(colour, [], async (manager) => {
        await nextTurn()
        manager.getProviders().use(Colour, colour)
        manager.getProtocolManager().registerProtocol(shared, v(2), v(1))
      })
    const { manager, protocols, commands } = await boot()
    const enabling = Promise.all(['red', 'green'].map((colour) => manager.addEnableListener(painter(colour))))
    commands.registerSubCommand(command('embedder'))
    await enabling
    await manager.unloadAddon('red')
    expect([manager.getProviders().get(Colour), protocols.getProtocolPath(2, 1)?.length]).toEqual(['green', 1])
    await manager.unloadAddon('green')
    expect([manager.getProviders().get(Colour), protocols.getVersions()]).toEqual([null, []])
    expect(commands.getSubCommands().map(({ name }) => name)).toContain('embedder')
  })

  test('covers what its listeners, its commands and `run` register later', async () => {
    let run: any
    const { manager, commands } = await boot(
      named('late', [], (host, addon) => {
        const register = (name: string) => host.getCommandHandler().registerSubCommand(command(name))
        host.getEvents().on(Bell, register)
        host.getCommandHandler().registerSubCommand(command('more', () => nextTurn().then(() => register('x2'))))
        run = (name: string) => addon.run(() => register(name))
      }),
    )
    const added = () => commands.getSubCommands().flatMap(({ name }) => (name.startsWith('x') ? name : []))
    manager.getEvents().emit(Bell, 'x1')
    await commands.execute({ sendMessage() {} }, 'more')
    run('x3')
    expect(added()).toEqual(['x1', 'x2', 'x3'])
    await manager.unloadAddon('late')
    expect(() => run('x4')).toThrow('late has been unloaded')
    expect(added()).toEqual([])
  })

  test('runs its cleanups once, past one that throws', async () => {
    const calls: string[] = []
    const { manager, log } = await boot({
      name: 'tidy',
      enable(host) {
        host.onDestroy(() => void calls.push('first'))
        host.onDestroy(() => Promise.reject(new Error('stuck')))
      },
      disable: () => void calls.push('disable'),
    })
    await manager.unloadAddon('tidy')
    expect([calls, log]).toEqual([['first', 'disable'], ['error [viahost] A cleanup of tidy failed: stuck']])
    await manager.destroy()
    expect(calls).toHaveLength(2)
  })

  test('kicks the players who need its steps, and no others', async () => {
    const { manager, protocols } = await host()
    await manager.addEnableListener(
      named('newer', [], () => protocols.registerProtocol(new PlainProtocol(), v(3), v(2))),
    )
    const players = [1, 2, 3].map((version) => {
      const { channel, connection } = connect(manager)
      Object.assign(connection, { clientVersion: v(version), serverVersion: v(1) })
      return channel.wire
    })
    await manager.unloadAddon('newer')
    expect(players).toEqual([[], [], ['kick: Your version of the game needs newer, which has been unloaded']])
  })
})

test('a player joins once and leaves once, whatever the listeners throw', async () => {
  const seen: string[] = []
  const { manager, log } = await boot(
    named('clumsy', [], (host) => {
      host.getEvents().on(JoinEvent, () => JSON.parse('{'))
      host.getEvents().on(LeaveEvent, () => Promise.reject(new Error('too late')))
    }),
  )
  for (const key of [JoinEvent, LeaveEvent])
    manager.getEvents().on(key, ({ connection }) => seen.push(`${key.name} ${connection.id}`))
  const [player, visitor] = [connect(manager), connect(manager)]
  player.connection.markJoined()
  player.connection.markJoined()
  for (const { channel } of [visitor, player, player]) channel.close()
  await nextTurn()
  expect(seen).toEqual(['join 1', 'leave 1'])
  expect(log).toEqual([
    expect.stringContaining('A listener of clumsy failed on join'),
    'error [viahost] A listener of clumsy failed on leave: too late',
  ])
})
