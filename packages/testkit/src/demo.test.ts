import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { startBot, stopBot } from './world/bot'

const DEMO = ['--require', require.resolve('ts-node/register/transpile-only'), path.join(__dirname, 'demo.ts')]

test('the demo reports what its bot sees, and stays up for others until Ctrl-C', async () => {
  const child = spawn(process.execPath, [...DEMO, '--listen', '127.0.0.1:0'])
  const exited = once(child, 'exit')
  let [output, errors] = ['', '']
  child.stderr.on('data', (text) => (errors += text))
  const ready = new Promise((resolve) =>
    child.stdout.on('data', (text) => /Ctrl-C/.test((output += text)) && resolve(0)),
  )
  let visitor
  try {
    await Promise.race([ready, exited])
    expect(errors).toBe('')
    expect(output).toMatch(/versions +26\.1 \(protocol 775\) on a server of protocol 763/)
    expect(output).toMatch(/position +8\.5, \d+\.\d, 8\.5 in overworld/)
    expect(output).toMatch(/chat +<DemoBot> Hello from 26\.1/)

    // A client of the world's own version is the witness of the terrain.
    const port = Number(/Join 127\.0\.0\.1:(\d+) with Minecraft 1\.20 to 26\.1/.exec(output)?.[1])
    visitor = await startBot({ version: '1.20.1', port })
    const { position } = visitor.entity
    const column = Array.from({ length: 128 }, (_, y) => visitor.blockAt(position.offset(0, y - position.y, 0)).name)
    const kinds = [...new Set(column.reverse())]
    expect(kinds.length).toBeGreaterThan(2)
    expect(output).toContain(`blocks    ${kinds.join(', ')} (`)

    const kicked = once(visitor, 'kicked')
    child.kill('SIGINT')
    expect((await kicked)[0]).toContain('The proxy is shutting down')
    expect(await exited).toEqual([0, null])
  } finally {
    if (visitor) await stopBot(visitor)
    child.kill('SIGKILL')
  }
}, 180_000)
