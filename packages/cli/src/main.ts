import { escapeControlCharacters, messageOf } from '@viahost/core'
import { packageVersion } from '@viahost/tcp'
import { columns, helpOf, readInput, usageOf, UsageError } from './command'
import { coverageCommand } from './coverage-command'
import { enetCommand } from './enet-command'
import { proxyCommand } from './proxy-command'
import { versionsCommand } from './versions-command'
import { websocketCommand } from './websocket-command'

const COMMANDS = [proxyCommand, websocketCommand, enetCommand, versionsCommand, coverageCommand]
const ExitCode = { success: 0, failure: 1, usage: 2 } as const

const HELP = [
  'Usage:',
  ...columns([
    ...COMMANDS.map((command) => [`  ${usageOf(command)}`, command.summary]),
    ['  viahost COMMAND --help', "Show a command's flags."],
    ['  viahost --version', 'Show the version of viahost.'],
  ]),
  '',
  'A version is a release as players know it (1.20.1, 26.1) or a protocol number (763).',
].join('\n')

const asksForHelp = (arg: string): boolean => arg === '--help' || arg === '-h'

/** Runs a command line to its end, and returns the exit code. */
export async function main(args: readonly string[], output: Pick<Console, 'log' | 'error'>): Promise<number> {
  const [name, ...rest] = args
  if (name === 'help') return main([...rest.slice(0, 1), '--help'], output)
  if (args.length === 0) {
    output.error(HELP)
    return ExitCode.usage
  }
  const command = COMMANDS.find((each) => each.name === name)
  try {
    if (asksForHelp(name)) output.log(HELP)
    else if (name === '--version') output.log(packageVersion())
    else if (!command)
      throw new UsageError(`${name} is not a command (${COMMANDS.map((each) => each.name).join(', ')})`)
    else if (rest.some(asksForHelp)) output.log(helpOf(command))
    else await command.run(readInput(command, rest), (text) => output.log(text))
    return ExitCode.success
  } catch (error) {
    output.error(`viahost: ${escapeControlCharacters(messageOf(error))}`)
    if (!(error instanceof UsageError)) return ExitCode.failure
    output.error(`See "viahost ${command ? `${command.name} ` : ''}--help".`)
    return ExitCode.usage
  }
}
