import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'

const { createClient, createServer } = require('minecraft-protocol')

const BIN = ['--require', require.resolve('ts-node/register/transpile-only'), path.join(__dirname, 'bin.ts')]

test.each([
  ['SIGINT', '-1', undefined],
  ['SIGTERM', '64', 64],
] as const)(
  'the proxy serves a player until %s, then kicks and exits',
  async (signal, threshold, negotiated) => {
    const server = createServer({ host: '127.0.0.1', port: 0, version: '1.8.8', 'online-mode': false })
    await once(server, 'listening')
    const target = `127.0.0.1:${server.socketServer.address().port}`
    const flags = ['--listen=127.0.0.1:0', '--target', target, '--target-version', '1.8.9']
    const child = spawn(process.execPath, [...BIN, 'proxy', ...flags, '--compression-threshold', threshold])
    try {
      const [line] = await once(child.stdout, 'data')
      const port = Number(/^Listening on 127\.0\.0\.1:(\d+)/.exec(line)?.[1])
      expect(port).toBeGreaterThan(0)
      const client = createClient({ host: '127.0.0.1', port, version: '1.8.8', username: 'tester' })
      await once(client, 'success')
      expect(client.compressor?.compressionThreshold).toBe(negotiated)
      child.kill(signal)
      const [[kick], exit] = await Promise.all([once(client, 'kick_disconnect'), once(child, 'exit')])
      expect(kick.reason).toBe('{"text":"The proxy is shutting down."}')
      expect(exit).toEqual([0, null])
    } finally {
      child.kill('SIGKILL')
      server.close()
    }
  },
  60_000,
)
