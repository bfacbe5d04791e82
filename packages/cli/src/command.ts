import { parseArgs } from 'node:util'

/** The command line is wrong, as opposed to the world. */
export class UsageError extends Error {}

export interface Flag {
  /** What stands for its value in the help. */
  readonly value: string
  readonly help: string
  readonly required?: boolean
  /** May be given several times; its values are in `Input.lists`. */
  readonly repeatable?: boolean
}

export interface Input {
  readonly flags: Readonly<Record<string, string | undefined>>
  readonly lists: Readonly<Record<string, readonly string[] | undefined>>
  readonly operands: readonly string[]
}

export interface Command {
  readonly name: string
  readonly summary: string
  readonly operands: readonly string[]
  readonly flags: Readonly<Record<string, Flag>>
  run(input: Input, print: (text: string) => void): Promise<void>
}

/** Pads all but the last cell of each row to the width of its column. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length))
  return rows.map((row) => row.map((cell, at) => (at < row.length - 1 ? cell.padEnd(widthOf(at)) : cell)).join('  '))
}

export function usageOf({ name, flags, operands }: Command): string {
  const required = Object.entries(flags).filter(([, flag]) => flag.required)
  const optional = Object.keys(flags).length > required.length ? ['[FLAGS]'] : []
  return ['viahost', name, ...required.map(([flag, { value }]) => `--${flag} ${value}`), ...optional, ...operands].join(
    ' ',
  )
}

export function helpOf(command: Command): string {
  const rows = Object.entries(command.flags).map(([name, { value, help }]) => [`  --${name} ${value}`, help])
  return [`Usage: ${usageOf(command)}`, '', command.summary, ...(rows.length > 0 ? ['', ...columns(rows)] : [])].join(
    '\n',
  )
}

export function readInput(command: Command, args: string[]): Input {
  const names = Object.keys(command.flags)
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' as const }]))
  // Strict parsing would refuse the value -1, and words its errors for programmers.
  const { tokens, positionals: operands } = parseArgs({ args, options, strict: false, tokens: true })
  const flags: Record<string, string> = {}
  const lists: Record<string, string[]> = {}
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value } = token
    if (!names.includes(name)) throw new UsageError(`${command.name} has no flag ${rawName}`)
    if (!value || value.startsWith('--')) throw new UsageError(`${rawName} needs a value: ${command.flags[name].value}`)
    if (command.flags[name].repeatable) (lists[name] ??= []).push(value)
    else if (name in flags) throw new UsageError(`${rawName} is given twice`)
    flags[name] = value
  }
  const expected = command.operands.length
  if (operands.length > expected) throw new UsageError(`unexpected ${JSON.stringify(operands[expected])}`)
  const missing = [
    ...names.filter((name) => command.flags[name].required && !(name in flags)).map((name) => `--${name}`),
    ...command.operands.slice(operands.length),
  ]
  if (missing.length > 0) throw new UsageError(`${command.name} needs ${missing.join(' and ')}`)
  return { flags, lists, operands }
}
