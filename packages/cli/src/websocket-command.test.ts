import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { createWebSocketStream, WebSocket } from 'ws'
import { minecraftDriver, serveOnLoopback } from '@viahost/testing'
import { main } from './main'

const BUILT_COMMAND = path.join(__dirname, '../../../dist/packages/cli/src/bin.js')
const CERTIFICATE =
  'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=test -out cert.pem -keyout key.pem -addext subjectAltName=IP:127.0.0.1'
const ignored = { joined() {}, message() {}, kicked() {}, closed() {}, failed() {} }

test('the command serves wss with each of its flags in force, until a signal', async () => {
  const cwd = mkdtempSync(path.join(tmpdir(), 'viahost-command-'))
  execFileSync('openssl', CERTIFICATE.split(' '), { cwd, stdio: 'ignore' })
  const server = await serveOnLoopback((socket) => minecraftDriver.server(socket, ignored, { compress: false }))
  const flags = `--listen 127.0.0.1:0 --target 127.0.0.1:${server.port} --target-version 1.21.4 --path /mc
    --cert cert.pem --key key.pem --allow-origin https://a.test --allow-origin https://b.test
    --max-message-bytes 100 --ping-interval 50 --ping-timeout 2000`
  const child = spawn(process.execPath, [BUILT_COMMAND, 'websocket', ...flags.split(/\s+/)], { cwd })
  try {
    const [line] = await once(child.stdout, 'data')
    const url = /^Listening on (wss:\/\/127\.0\.0\.1:\d+\/mc), in front of/.exec(line)![1]
    async function open(origin: string, autoPong = true) {
      const socket = new WebSocket(url, { origin, autoPong, ca: readFileSync(path.join(cwd, 'cert.pem')) })
      await once(socket, 'open')
      return socket
    }
    await expect(open('https://c.test')).rejects.toThrow('403')

    const stream = createWebSocketStream(await open('https://a.test'))
    let kicked!: (reason: string) => void
    const kick = new Promise((resolve) => (kicked = resolve))
    await new Promise<void>((joined) => minecraftDriver.client(stream, { ...ignored, joined, kicked }))

    const wordy = await open('https://b.test')
    wordy.send(Buffer.alloc(101))
    expect((await once(wordy, 'close'))[0]).toBe(1009)
    // Cut off for its silence, where the handshake's time-out would have closed it in good order.
    expect((await once(await open('https://b.test', false), 'close'))[0]).toBe(1006)

    child.kill('SIGTERM')
    expect(await Promise.all([kick, once(child, 'exit')])).toEqual(['The proxy is shutting down.', [0, null]])
  } finally {
    child.kill('SIGKILL')
    server.close()
    rmSync(cwd, { recursive: true })
  }
}, 60_000)

test.each([
  ['--key key.pem', 2, '--cert: is needed too'],
  ['--cert missing.pem --key key.pem', 1, '--cert: "missing.pem" cannot be read'],
  ['--allow-origin a.test', 2, '--allow-origin: "a.test" is not an origin'],
  ['--max-message-bytes 1k', 2, '--max-message-bytes: must be a whole number'],
  ['--compression-threshold -2', 2, '--compression-threshold: must be'],
  ['--ping-interval 0', 2, '--ping-interval: must be from 1'],
  ['--ping-timeout soon', 2, '--ping-timeout: must be from 1'],
])('%s is refused under the name of its flag', async (flags, code, message) => {
  const error = jest.fn()
  const args = ['websocket', '--listen=127.0.0.1:0', '--target=127.0.0.1:1', ...flags.split(' ')]
  expect(await main(args, { log() {}, error })).toBe(code)
  expect(error.mock.calls[0][0]).toContain(`viahost: ${message}`)
})
