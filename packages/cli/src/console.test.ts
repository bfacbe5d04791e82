import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { MAX_COMMAND_LENGTH } from '@viahost/core'
import { openConsole } from './console'

test('runs lines in order however they are cut, and keeps little of an endless one', async () => {
  const [input, lines] = [new PassThrough(), [] as string[]]
  const execute = async (_: unknown, line: string) => lines.push(await sleep(line === 'slöw' ? 20 : 0, line))
  openConsole(input, { execute } as any, () => {})
  const start = Buffer.from('slöw\r\n\n  \nlist\n')
  for (const chunk of [start.subarray(0, 3), start.subarray(3), 'x'.repeat(100_000)]) await sleep(1, input.write(chunk))
  while (input.readableLength > 0) await sleep(5)
  input.end('\nlast')
  while (lines.length < 4) await sleep(5)
  expect(lines).toEqual(['slöw', 'list', 'x'.repeat(MAX_COMMAND_LENGTH + 1), 'last'])
})
