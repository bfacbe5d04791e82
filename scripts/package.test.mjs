// Installs the last commit as a user would, outside the checkout. It needs the registry and takes minutes.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { after, before, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { root } from './workspace.mjs'

const MAX_INSTALLED_BYTES = 30_000_000
const COMMAND_TIMEOUT_MS = 6 * 60_000
const TEST_PEERS = /mineflayer|flying-squid|minecraft-protocol|minecraft-packets/

const ENTRIES = Object.keys(JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')).exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => path.posix.join('viahost', subpath))

const scratch = mkdtempSync(path.join(tmpdir(), 'viahost-package-'))
const clone = path.join(scratch, 'clone')
after(() => rmSync(scratch, { recursive: true, force: true }))

// `npm run` points these at the checkout, whose tools a user would not have.
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH)/.test(name),
  ),
)
userEnv.PATH = process.env.PATH.split(path.delimiter)
  .filter((folder) => !folder.includes(path.join('node_modules', '.bin')))
  .join(path.delimiter)

function run(cwd, command, args, env = {}) {
  try {
    const options = { cwd, env: { ...userEnv, ...env }, encoding: 'utf8', stdio: 'pipe', timeout: COMMAND_TIMEOUT_MS }
    return execFileSync(command, args, options)
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error })
  }
}

const filesBelow = (folder) => readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file))

const BOOT = `
import { NoopInjector, ProtocolVersion, UserConnectionPlatform, VersionProvider, Via, ViaCommandHandler, ViaManager,
         type ViaPlatformLoader } from 'viahost'
import * as tcp from 'viahost/tcp'
${ENTRIES.map((entry, index) => `export * as entry${index} from '${entry}'`).join('\n')}

class MyPlatform extends UserConnectionPlatform {
  getPlatformName() { return 'Mine' }
  getPlatformVersion() { return '1.0' }
  isProxy() { return true }
}

const loader: ViaPlatformLoader = {
  load(manager) {
    manager.getProviders().use(VersionProvider, { getClosestServerProtocol: () => ProtocolVersion.v1_8 })
  },
  unload() {},
}

ViaManager.initAndLoad(new MyPlatform('data'), new NoopInjector(), new ViaCommandHandler(), loader).then((manager) => {
  const hasSteps = manager.getProtocolManager().getProtocolPath(769, 763) !== null
  console.log(JSON.stringify({ loaded: Via.isLoaded(), hasSteps }))
  return manager.destroy()
})

export function neverCalled(manager: ViaManager) {
  // @ts-expect-error a provider returns a version
  manager.getProviders().use(VersionProvider, { getClosestServerProtocol: () => '1.8' })
  // @ts-expect-error no such export
  tcp.missing
}
`

const COMPARE_IMPORT_WITH_REQUIRE = `
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
const require = createRequire(import.meta.url)
for (const entry of ${JSON.stringify(ENTRIES)}) {
  const imported = await import(entry)
  const required = Object.entries(require(entry))
  for (const [name, value] of required) assert.equal(imported[name], value, entry + ' ' + name)
  console.log(required.length)
}
`

function describeInstall(title, getSpecifier, moreTests = () => {}) {
  describe(title, () => {
    const project = path.join(scratch, title.replaceAll(' ', '-'))
    const logs = `${project}-logs`
    const installed = path.join(project, 'node_modules', 'viahost')
    const node = (...args) => run(project, process.execPath, args)
    const viahost = (...args) => run(project, path.join(project, 'node_modules', '.bin', 'viahost'), args)

    before(() => {
      mkdirSync(project)
      writeFileSync(path.join(project, 'package.json'), '{ "private": true }')
      run(project, 'npm', ['install', '--no-audit', '--no-fund', getSpecifier()], { npm_config_logs_dir: logs })
    })

    test('the command works', () => {
      assert.match(viahost('versions'), /26\.1/)
      assert.match(viahost('websocket', '--help'), /--allow-origin/)
      assert.match(viahost('coverage', '1.21.4', '1.20.2'), /1\.21\.4/)
    })

    test('import and require give the same objects', () => {
      writeFileSync(path.join(project, 'compare.mjs'), COMPARE_IMPORT_WITH_REQUIRE)
      assert.match(node('compare.mjs'), new RegExp(`^([1-9]\\d*\n){${ENTRIES.length}}$`))
    })

    test('a host type-checks and boots, as an ES module and as CommonJS', () => {
      const sources = ['boot.mts', 'boot.cts']
      for (const source of sources) writeFileSync(path.join(project, source), BOOT)
      node(path.join(root, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'node16', ...sources)
      for (const program of ['boot.mjs', 'boot.cjs']) assert.match(node(program), /^{"loaded":true,"hasSteps":true}$/m)
    })

    test('the example platform passes the contract suite', () => {
      cpSync(path.join(clone, 'examples/platform'), path.join(project, 'platform'), { recursive: true })
      assert.match(node('platform/index.mjs'), /^ok: it leaves no socket or timer behind$/m)
    })

    test('an ENet server starts without a warning', () => {
      const program = `process.on('warning', console.log)
        require('viahost/enet').startEnetServer({ listen: '127.0.0.1:0', onPlayer() {} })
          .then((server) => (console.log(server.host), server.close()))`
      assert.equal(node('-e', program), '127.0.0.1\n')
      assert.match(viahost('enet', '--help'), /--client-version/)
    })

    test('it holds the generated code, and no tests or tools', () => {
      const files = readdirSync(installed, { recursive: true })
      assert.ok(files.some((file) => /generated.*\.js$/.test(file)))
      assert.deepEqual(
        files.filter((file) => /^dist.*(testkit|codegen|\.test\.|\.fixture\.)/.test(file)),
        [],
      )
      assert.equal(existsSync(path.join(project, 'node_modules', 'minecraft-data')), false)
      assert.doesNotMatch(readdirSync(path.join(project, 'node_modules')).join(' '), TEST_PEERS)
    })

    test('it is under 30 MB with its dependencies', (context) => {
      const stats = filesBelow(path.join(project, 'node_modules')).map((file) => lstatSync(file))
      const bytes = stats.reduce((sum, { size, blocks }) => sum + Math.max(size, blocks * 512), 0)
      context.diagnostic(`${(bytes / 1e6).toFixed(1)} MB on disk`)
      assert.ok(bytes < MAX_INSTALLED_BYTES, `${bytes} bytes`)
    })

    moreTests(logs)
  })
}

run(scratch, 'git', ['clone', '--quiet', root, clone])

describeInstall('from a tarball', () => {
  const output = run(clone, 'npm', ['pack'])
  assert.match(output, /^viahost-\S+\.tgz\n$/, 'npm pack must print the file name and nothing else')
  return path.join(clone, output.trim())
})

describeInstall(
  'from a git URL',
  () => `git+${pathToFileURL(clone).href}`,
  (logs) =>
    test('the build fetched its tools, and no test peer', () => {
      const lines = filesBelow(logs).flatMap((file) => readFileSync(file, 'utf8').split('\n'))
      const fetches = lines.filter((line) => /^\d+ (http|silly placeDep) /.test(line)).join('\n')
      assert.ok(fetches.includes('typescript'), "npm's logs should cover the build's own install")
      assert.equal(fetches.match(TEST_PEERS)?.[0], undefined)
    }),
)
