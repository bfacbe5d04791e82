import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { Protocol } from '@viahost/core'
import { main } from './main'
import { withOfflineHost } from './offline-host'
import { describeVersions } from './versions-command'

jest.setTimeout(60_000)

async function run(line: string) {
  const [out, errors] = [[] as string[], [] as string[]]
  const code = await main(line.split(' ').filter(Boolean), {
    log: (text) => out.push(text),
    error: (text) => errors.push(text),
  })
  return { code, out: out.join('\n'), errors: errors.join('\n') }
}

test.each([
  ['--help', /viahost proxy --target.*viahost versions.*viahost coverage CLIENT SERVER/s],
  ['help', /viahost versions/],
  ['proxy -h', /--target .*--listen .*--target-version .*--compression-threshold /s],
  ['help coverage', /^Usage: viahost coverage CLIENT SERVER/],
  ['--version', /^\d+\.\d+\.\d+/],
  ['versions', /^47 +1\.8 to 1\.8\.9 +only its own$/m],
  ['versions', /^763 +1\.20 to 1\.20\.1 +1\.8 to 1\.20\.1$/m],
  ['versions', /^769 +1\.21\.4 +1\.8 to 1\.21\.4$/m],
  ['coverage 1.21.8 771', /^A 1\.21\.7 client on a 1\.21\.6 server: 1 step\n/],
])('%s prints %s', async (line, expected) => {
  expect(await run(line)).toEqual({ code: 0, out: expect.stringMatching(expected), errors: '' })
})

const PROXY = 'proxy --listen 127.0.0.1:0 --target 127.0.0.1:1'

test.each([
  ['', 2, 'Usage:'],
  ['serve', 2, 'serve is not a command (proxy, '],
  ['proxy', 2, 'proxy needs --target'],
  ['proxy --target', 2, '--target needs a value'],
  ['proxy --target --listen 127.0.0.1:0', 2, '--target needs a value'],
  ['proxy --target 127.0.0.1:70000', 2, '--target: "127.0.0.1:70000" has no port from 0 to 65535'],
  ['proxy --target 127.0.0.1:1 --listen 127.0.0.1', 2, '--listen: "127.0.0.1" needs a port'],
  [`${PROXY} --target 127.0.0.1:2`, 2, '--target is given twice'],
  [`${PROXY} --port 1`, 2, 'proxy has no flag --port'],
  [`${PROXY} extra`, 2, 'unexpected "extra"'],
  [`${PROXY} --target-version 1.99`, 2, '--target-version: "1.99" is not a release from 1.7.6 to 26.1.2'],
  [`${PROXY} --compression-threshold 0x10`, 2, '--compression-threshold: must be a whole number'],
  ['coverage 1.21', 2, 'coverage needs SERVER'],
  ['coverage 1.21 beta', 2, 'SERVER: "beta" is not among'],
  ['coverage 1.8 1.21', 1, 'A 1.8 client cannot join a 1.21 server'],
])('"%s" ends with %i and says %s', async (line, code, message) => {
  expect(await run(line)).toEqual({ code, out: '', errors: expect.stringContaining(message) })
})

test('a port in use is a failure that names the flag', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`
  const result = await run(`proxy --listen ${address} --target 127.0.0.1:1`)
  server.close()
  expect(result).toEqual({ code: 1, out: '', errors: `viahost: --listen: ${address} is already in use (EADDRINUSE)` })
})

test('the list of versions follows the registered protocols, gaps included', async () => {
  const table = await withOfflineHost((protocols) => {
    protocols.registerProtocol(new (class Leap extends Protocol {})(), 5, 107)
    return describeVersions(protocols)
  })
  expect(table).toMatch(/^5 +1\.7\.6 to 1\.7\.10 +1\.7\.6 to 1\.7\.10, 1\.9$/m)
})
