import type { Owner, Ownership } from '../addons/ownership'
import { escapeControlCharacters, messageOf } from '../logger'
import { BUILT_IN_COMMANDS } from './built-in-commands'
import type { ViaManager } from './via-manager'

export const MAX_COMMAND_LENGTH = 1024

export interface CommandSender {
  sendMessage(line: string): void
}

export interface CommandContext {
  readonly manager: ViaManager
  readonly args: readonly string[]
  /** Sends one line, with its control characters escaped. */
  readonly reply: (line: string) => void
}

export interface SubCommand {
  readonly name: string
  readonly description: string
  /** Its arguments as help shows them, such as `<player> [reason]`. */
  readonly usage?: string
  execute(context: CommandContext): void | Promise<void>
}

/** Runs the lines of a console or an in-game command, for one manager at a time. */
export class ViaCommandHandler {
  private commands = new Map<string, { readonly command: SubCommand; readonly owner: Owner | null }>()
  private host: { readonly manager: ViaManager; readonly ownership: Ownership } | null = null

  constructor() {
    this.registerSubCommand({
      name: 'help',
      description: 'Lists the commands',
      execute: ({ reply }) => {
        for (const { name, usage, description } of this.getSubCommands()) {
          reply(`${usage ? `${name} ${usage}` : name} - ${description}`)
        }
      },
    })
    for (const command of BUILT_IN_COMMANDS) this.registerSubCommand(command)
  }

  registerSubCommand(command: SubCommand): void {
    if (!/^[a-z0-9_-]+$/.test(command.name)) {
      throw new RangeError(`A command's name is lower-case letters, digits, "_" and "-"; got "${command.name}"`)
    }
    if (this.commands.has(command.name)) throw new Error(`A command named "${command.name}" is already registered`)
    this.commands.set(command.name, { command, owner: this.host?.ownership.current ?? null })
    this.host?.ownership.record(() => this.commands.delete(command.name))
  }

  /** Sorted by name. */
  getSubCommands(): SubCommand[] {
    return [...this.commands.values()].map(({ command }) => command).sort((a, b) => (a.name < b.name ? -1 : 1))
  }

  /** Runs one line; an empty one shows help. A failure is told to the sender, and resolves to false. */
  async execute(sender: CommandSender, line: string): Promise<boolean> {
    const reply = (text: string): void => sender.sendMessage(escapeControlCharacters(text))
    try {
      if (!this.host) throw new Error('The host is not running')
      const { manager, ownership } = this.host
      if (line.length > MAX_COMMAND_LENGTH) throw new Error(`A command has at most ${MAX_COMMAND_LENGTH} characters`)
      const [name = 'help', ...args] = line.match(/\S+/g) ?? []
      const entry = this.commands.get(name.toLowerCase())
      if (!entry) throw new Error(`Unknown command "${name}"; "help" lists them`)
      await ownership.follow(entry.owner, () => entry.command.execute({ manager, args, reply }))
      return true
    } catch (error) {
      reply(messageOf(error))
      return false
    }
  }

  /** @internal Returns the undo, which also forgets the commands registered in between. */
  attach(manager: ViaManager, ownership: Ownership): () => void {
    if (this.host) throw new Error('This ViaCommandHandler already serves another manager; give each its own')
    const commandsBefore = new Map(this.commands)
    this.host = { manager, ownership }
    return () => {
      this.host = null
      this.commands = commandsBefore
    }
  }
}
