import { readFileSync } from 'node:fs'
import type { Readable } from 'node:stream'
import { MAX_COMMAND_LENGTH, type ViaCommandHandler } from '@viahost/core'

/** The system stops a background job that reads its terminal, and every player with it. Only Linux tells us. */
function isBackgroundJob(): boolean {
  try {
    const stat = readFileSync('/proc/self/stat', 'utf8')
    const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return foregroundGroup !== '-1' && group !== foregroundGroup
  } catch {
    return false
  }
}

async function* linesOf(input: Readable): AsyncGenerator<string> {
  let unfinished = ''
  for await (const chunk of input.setEncoding('utf8')) {
    const lines = (unfinished + String(chunk)).split(/\r?\n/)
    // One character too many is enough for the handler to refuse the line.
    unfinished = (lines.pop() as string).slice(0, MAX_COMMAND_LENGTH + 1)
    yield* lines
  }
  yield unfinished
}

/** Runs the lines of `input` one after another. Its end or failure ends the console alone. Returns the way to close it. */
export function openConsole(
  input: Readable & { isTTY?: boolean },
  commands: ViaCommandHandler,
  print: (text: string) => void,
): () => void {
  if (input.isTTY && isBackgroundJob()) return () => {}
  async function run(): Promise<void> {
    for await (const line of linesOf(input)) if (line.trim()) await commands.execute({ sendMessage: print }, line)
  }
  run().catch(() => {})
  return () => void input.destroy()
}
