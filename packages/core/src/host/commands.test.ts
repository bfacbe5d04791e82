import { boot } from '../host.fixture'
import type { SubCommand, ViaCommandHandler } from '../index'
import { MAX_COMMAND_LENGTH } from './commands'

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
  expect(await run(commands, line)).toEqual([true, 'echo <text> - Repeats', 'help - Lists the commands'])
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
  expect(commands.getSubCommands().map(({ name }) => name)).toEqual(['help'])
  expect(await run(commands, 'help')).toEqual([false, 'The host is not running'])
})
