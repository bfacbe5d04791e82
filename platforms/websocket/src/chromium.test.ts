import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { json } from 'node:stream/consumers'
import { ScriptedServer, serveOverTcp } from '@viahost/testkit'
import { cleanUp, proxyWith, scratchFolder, warnings } from './proxy.fixture'

const onPath = (name: string) => (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, name))
const chromium = process.env.VIAHOST_CHROMIUM || ['chromium', 'chromium-browser'].flatMap(onPath).find(existsSync)

const FLAGS = [
  ...['headless', 'no-first-run', 'no-proxy-server', 'disable-gpu', 'disable-quic', 'disable-sync'],
  ...['disable-background-networking', 'disable-component-update', 'disable-extensions'],
  // No name is looked up, so the browser can reach nothing but our two ports.
  'host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium refuses to start as root otherwise.
  ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
].map((flag) => `--${flag}`)

const title = 'a page in Chromium pings and logs in, as 1.21.8 on a strict 1.20.1 server'

async function run() {
  const backend = await serveOverTcp(() => new ScriptedServer('1.20.1'))
  cleanUp(() => backend.close())
  const site = createServer()
  const reported = new Promise((resolve) =>
    site.on('request', (request, response) => {
      if (request.url === '/report') resolve(json(request).finally(() => response.end()))
      else response.setHeader('Content-Type', 'text/html').end(readFileSync(`${__dirname}/chromium-page.fixture.html`))
    }),
  )
  await once(site.listen(0, '127.0.0.1'), 'listening')
  cleanUp(() => site.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(site.address() as any).port}`
  const { url } = await proxyWith({ target: `127.0.0.1:${backend.port}`, allowedOrigins: [origin] })

  const page = `${origin}/?proxy=${encodeURIComponent(`${url}/play?from=page`)}`
  // In a process group of its own, so that its helpers end with it.
  const browser = spawn(chromium!, [...FLAGS, `--user-data-dir=${scratchFolder()}`, page], {
    stdio: 'ignore',
    detached: true,
  })
  const exited = once(browser, 'exit')
  cleanUp(() => browser.pid && browser.exitCode === null && process.kill(-browser.pid, 'SIGKILL') && exited)

  expect(await Promise.race([reported, exited.then((how) => ({ error: `Chromium exited: ${how}` }))])).toEqual({
    subprotocol: 'binary',
    version: { name: '1.20.1', protocol: 772 },
    pong: [1, 1, 2, 3, 4, 5, 6, 7, 8],
    threshold: 256,
    username: 'Browser',
    registries: expect.arrayContaining(['minecraft:dimension_type', 'minecraft:wolf_variant']),
    // Join Game in 1.21.8; the server sent it as 0x28.
    firstInPlay: 0x2b,
  })
  const server = backend.servers.at(-1)!
  expect(server.received('login_start')).toMatchObject([{ username: 'Browser' }])
  // Not assertClean, which also wants the answers of a client that goes on to play.
  expect(server.judge.violations).toEqual([])
  expect(warnings).toEqual([])
}

if (chromium) test(title, run, 120_000)
else test.skip(`${title} (no chromium on PATH or in VIAHOST_CHROMIUM)`, run)
