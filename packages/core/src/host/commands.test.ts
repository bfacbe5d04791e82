import { boot, connect, PlainProtocol, v } from '../host.fixture'
import type { SubCommand, ViaCommandHandler } from '../index'
import { MAX_LISTED_PLAYERS } from './built-in-commands'
import { MAX_COMMAND_LENGTH } from './commands'

const BUILT_IN = ['dump', 'help', 'kick', 'list', 'path', 'player']
const echo: SubCommand = {
  name: 'echo',
  usage: '<text>',
  description: 'Repeats',
  execute: ({ args, reply }) => reply(args.join('|')),
}

async function run(commands: ViaCommandHandler, line: string) {
  const lines: string[] = []
  return [await commands.execute({ sendMessage: (text) => lines.push(text) }, line), ...lines]
}

test('runs a subcommand, and escapes what it says', async () => {
  const { commands } = await boot((manager) => manager.getCommandHandler().registerSubCommand(echo))
  expect(await run(commands, '  ECHO a   b\x1b ')).toEqual([true, 'a|b\\u001b'])
})

test.each(['help', ' '])('%j lists the commands', async (line) => {
  const { commands } = await boot()
  commands.registerSubCommand(echo)
  const [ok, ...lines] = await run(commands, line)
  expect([ok, ...lines.slice(1, 3)]).toEqual([true, 'echo <text> - Repeats', 'help - Lists the commands'])
  expect(lines.map((text) => `${text}`.split(' ')[0])).toEqual([...BUILT_IN, 'echo'].sort())
})

test('tells the sender what went wrong', async () => {
  const { commands } = await boot()
  commands.registerSubCommand({ ...echo, execute: () => Promise.reject(new Error('no luck')) })
  expect(await run(commands, 'echo')).toEqual([false, 'no luck'])
  expect(await run(commands, 'nope')).toEqual([false, 'Unknown command "nope"; "help" lists them'])
  expect(await run(commands, 'x'.repeat(MAX_COMMAND_LENGTH + 1))).toEqual([false, expect.stringContaining('at most')])
})

test('refuses a name that is taken or could not be typed', async () => {
  const { commands } = await boot()
  expect(() => commands.registerSubCommand({ ...echo, name: 'help' })).toThrow('already registered')
  expect(() => commands.registerSubCommand({ ...echo, name: 'two words' })).toThrow('got "two words"')
})

test("forgets a destroyed host and its addons' commands", async () => {
  const { manager, commands } = await boot((host) => host.getCommandHandler().registerSubCommand(echo))
  await manager.destroy()
  expect(commands.getSubCommands().map(({ name }) => name)).toEqual(BUILT_IN)
  expect(await run(commands, 'help')).toEqual([false, 'The host is not running'])
})

describe('the built-in commands', () => {
  async function populated() {
    const host = await boot({
      name: 'vault',
      version: '2.0',
      config: { password: { default: 'hunter2' } },
      enable() {},
    })
    host.protocols.registerProtocol(new PlainProtocol('3 to 2'), v(3), v(2))
    host.protocols.registerProtocol(new PlainProtocol('2 to 1'), v(2), v(1))
    function add(username: string | null, version: number) {
      const ends = connect(host.manager)
      const uuid = username && `uuid-${ends.connection.id}`
      Object.assign(ends.connection, { username, uuid, clientVersion: v(version), serverVersion: v(1) })
      return ends.channel
    }
    const channels = [add('Alex', 3), add('Steve', 1), add(null, 2), add('Kai\x1b[2J', 3)]
    return { ...host, add, channels, say: (line: string) => run(host.commands, line) }
  }

  test.each([
    ['list', true, '3 players', 'v1 (1): Steve', 'v3 (2): Alex, Kai\\u001b[2J'],
    [
      'player alex',
      true,
      'Alex, connection #1, UUID uuid-1',
      'Client v3 (3), server v1 (1)',
      '2 steps: v3 -> v2 -> v1',
    ],
    [
      'player uuid-2',
      true,
      expect.stringMatching(/^Steve/),
      expect.any(String),
      expect.stringMatching(/^No translation/),
    ],
    ['player Herobrine', false, 'No player "Herobrine" is connected'],
    ['player', false, 'Usage: player <player>'],
    ['path v3 2', true, '1 step: v3 -> v2'],
    ['path v1 v3', false, 'No steps lead from a v1 client to a v3 server'],
    ['path v3', false, expect.stringContaining('not known yet')],
    ['path v77 v1', false, 'No version "v77" is known'],
    ['kick', false, 'Usage: kick <player> [reason]'],
  ])('%s', async (line, ...expected) => {
    expect(await (await populated()).say(line)).toEqual(expected)
  })

  test("path leads to the server's version unless told otherwise", async () => {
    const { protocols, say } = await populated()
    protocols.setServerProtocolVersion(v(1))
    expect(await say('path v2')).toEqual([true, '1 step: v2 -> v1'])
  })

  test('kick ends one connection, and does not guess between namesakes', async () => {
    const { say, channels, add } = await populated()
    const [twin, impostor] = [add('Alex', 1), add('#1', 1)]
    expect(await say('kick Alex')).toEqual([false, '"Alex" fits several players; name one of #1, #5'])
    expect(await say('kick #1 Go to bed')).toEqual([true, 'Kicked Alex'])
    await say('kick steve')
    const kicks = [...channels, twin, impostor].map(({ wire }) => wire.join())
    expect(kicks).toEqual(['kick: Go to bed', 'kick: Kicked by an operator', '', '', '', ''])
  })

  test('list cuts a long line', async () => {
    const { say, add } = await populated()
    for (let count = 0; count < MAX_LISTED_PLAYERS + 2; count++) add('Bot', 2)
    expect((await say('list'))[3]).toMatch(/^v2 \(102\): (Bot, ){99}Bot and 2 more$/)
  })

  test('dump is JSON with no names and no config values', async () => {
    const text = (await (await populated()).say('dump')).slice(1).join('\n')
    expect(JSON.parse(text)).toMatchObject({
      platform: { name: 'Test', version: '1', proxy: true },
      addons: [{ name: 'install' }, { name: 'vault', version: '2.0' }],
      protocols: ['TextGame', '3 to 2', '2 to 1'],
      connections: 4,
      players: { v1: 1, v3: 2 },
    })
    expect(text).not.toMatch(/hunter2|Alex|uuid-|data/)
  })
})
