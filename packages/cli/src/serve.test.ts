import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'

const { createClient, createServer } = require('minecraft-protocol')

jest.setTimeout(60_000)

// The built command, since Jest would load the addons in its own way.
const BIN = path.join(__dirname, '../../../dist/packages/cli/src/bin.js')
const addon = (name: string, more = '') =>
  `{ name: '${name}', ${more} enable(_, { config }) { console.log('on ${name}', config.word ?? '') } }`

const FILES = {
  'plain.cjs': `module.exports = ${addon('plain', "requires: ['module'], config: { word: { default: '' } },")}`,
  'module.mjs': `export default await Promise.resolve(${addon('module')})`,
  'folder/index.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = () => (${addon('compiled')})`,
  'node_modules/import-only/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
  'node_modules/import-only/main.js': `export default ${addon('package')}`,
  'broken.cjs': "require('./absent')",
  'empty.mjs': 'export const name = 1',
  'data/plain/config.json': '{ "word": "configured" }',
}

let folder: string
beforeAll(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'viahost-'))
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), text)
  }
})
afterAll(() => rmSync(folder, { recursive: true }))

function startCommand(port: number, addons: string[]) {
  const flags = `--listen 127.0.0.1:0 --target 127.0.0.1:${port} --target-version 1.8 --data-folder data`.split(' ')
  const args = [BIN, 'proxy', ...flags, ...addons.flatMap((name) => ['--addon', name])]
  const child = spawn(process.execPath, args, { cwd: folder, timeout: 50_000, killSignal: 'SIGKILL' })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  const closed = once(child, 'close')
  async function printed(pattern: RegExp) {
    const ended = closed.then(() => Promise.reject(new Error(`No ${pattern} in: ${output}`)))
    ended.catch(() => {})
    while (!pattern.test(output)) await Promise.race([once(child.stdout, 'data'), ended])
    return pattern.exec(output)
  }
  return { child, closed, printed, output: () => output }
}

test('loads addons of each form, answers its console, and outlives the end of its input', async () => {
  const server = createServer({ host: '127.0.0.1', port: 0, version: '1.8.8', 'online-mode': false })
  await once(server, 'listening')
  const addons = ['plain.cjs', './module.mjs', path.join(folder, 'folder'), 'import-only']
  const { child, closed, printed, output } = startCommand(server.socketServer.address().port, addons)
  try {
    const port = Number((await printed(/Listening on 127\.0\.0\.1:(\d+)/))[1])
    expect(output()).toMatch(/^on module \non plain configured\non compiled \non package \n/)
    const join = async (username: string) => {
      const client = createClient({ host: '127.0.0.1', port, version: '1.8.8', username })
      await once(client, 'success')
      return client
    }
    const kicked = once(await join('first'), 'kick_disconnect')
    child.stdin.end('list\npath 1.21.1 1.20.6\ndump\nkick first Bye now\n')
    expect((await kicked)[0].reason).toBe('{"text":"Bye now"}')
    const [, dump] = await printed(/1\.8 \(1\): first\n1 step: 1\.21 -> 1\.20\.5\n(\{.*\})\nKicked first/s)
    expect(JSON.parse(dump).players).toEqual({ '1.8': 1 })
    expect(dump).not.toMatch(/127\.0\.0\.1|configured|first/)

    await join('second')
    child.kill('SIGTERM')
    expect(await closed).toEqual([0, null])
  } finally {
    child.kill('SIGKILL')
    server.close()
  }
})

test.each([
  ['absent', 2, '--addon: "absent" is neither a file nor an installed package'],
  ['broken.cjs', 1, `--addon: could not load "broken.cjs": Cannot find module './absent'`],
  ['empty.mjs', 1, 'the default export of "empty.mjs" must be { name, enable }'],
  ['plain.cjs', 1, 'viahost: plain requires module, which is not installed\n'],
])('--addon %s ends with %i and a plain message', async (name, code, message) => {
  const { closed, output } = startCommand(1, [name])
  expect([(await closed)[0], output()]).toEqual([code, expect.stringContaining(message)])
})
