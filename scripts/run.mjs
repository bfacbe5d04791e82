// The npm scripts. They need only Node and npm, and install and build whatever is missing or out of date.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { runMain } from 'node:module'
import { build, generate } from './build.mjs'
import { installBuildTools, installWorkspace } from './install.mjs'
import { supportTable } from './support-table.mjs'
import { exists, fromRoot, run, TaskError } from './workspace.mjs'

/** Runs a program in this very process, so that signals, stdin and the exit code are its own. */
function become(program, args) {
  process.argv = [process.execPath, fromRoot(program), ...args]
  runMain()
}

const tool = (program, ...args) => run(process.execPath, [`node_modules/${program}`, ...args])
const prettier = (...args) => tool('prettier/bin/prettier.cjs', '--log-level=warn', ...args)
const orEverything = (paths) => (paths.length > 0 ? paths : ['.'])

const MATRIX_RESULTS = 'node_modules/.cache/viahost/matrix.json'
const SUPPORT_TABLE = 'docs/versions.md'

function writeSupportTable() {
  const table = supportTable(JSON.parse(readFileSync(fromRoot(MATRIX_RESULTS), 'utf8')))
  if (!table)
    return process.stderr.write(`viahost: only a part of the matrix ran, so ${SUPPORT_TABLE} stays as it is\n`)
  mkdirSync(fromRoot('docs'), { recursive: true })
  writeFileSync(fromRoot(SUPPORT_TABLE), table)
  prettier('--write', SUPPORT_TABLE)
}

const tasks = {
  build() {
    installWorkspace()
    build()
  },

  start(args) {
    tasks.build()
    const hasTarget = args.some((arg) => arg === '--target' || arg.startsWith('--target='))
    if (hasTarget) become('dist/packages/cli/src/bin.js', ['proxy', ...args])
    else become('dist/packages/testkit/src/demo.js', args)
  },

  test(args) {
    tasks.build()
    become('node_modules/jest/bin/jest.js', args)
  },

  // Every pair of versions, where `test` runs a spread of them. Failures go into the support table too.
  'test:matrix'(args) {
    process.env.VIAHOST_MATRIX = '1'
    tasks.build()
    rmSync(fromRoot(MATRIX_RESULTS), { force: true })
    try {
      tool('jest/bin/jest.js', '--json', `--outputFile=${MATRIX_RESULTS}`, ...args)
    } finally {
      if (exists(MATRIX_RESULTS)) writeSupportTable()
    }
  },

  'test:package'() {
    installBuildTools()
    run(process.execPath, ['--test', '--test-reporter=spec', 'scripts/package.test.mjs'])
  },

  'bench:enet'() {
    tasks.build()
    run(process.execPath, ['platforms/enet/benchmark/round-trip.mjs'])
  },

  lint(paths) {
    installWorkspace()
    generate()
    tool('eslint/bin/eslint.js', '--max-warnings=0', ...orEverything(paths))
    prettier('--check', ...orEverything(paths))
  },

  format(paths) {
    installBuildTools()
    prettier('--write', ...orEverything(paths))
  },

  prepack() {
    installBuildTools()
    build()
  },

  // For a git URL npm runs only this. pnpm runs it after every install, where a build would be in the way.
  prepare() {
    if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) tasks.prepack()
  },
}

const [name, ...args] = process.argv.slice(2)
try {
  if (!Object.hasOwn(tasks, name)) throw new TaskError(`expected one of: ${Object.keys(tasks).join(', ')}`)
  tasks[name](args)
} catch (error) {
  if (!(error instanceof TaskError)) throw error
  process.stderr.write(`viahost: ${error.message}\n`)
  process.exitCode = 1
}
