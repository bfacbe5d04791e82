// The npm scripts. They need only Node and npm, and install and build whatever is missing or out of date.
import { runMain } from 'node:module'
import { build, generate } from './build.mjs'
import { installBuildTools, installWorkspace } from './install.mjs'
import { fromRoot, run, TaskError } from './workspace.mjs'

/** Runs a program in this very process, so that signals, stdin and the exit code are its own. */
function become(program, args) {
  process.argv = [process.execPath, fromRoot(program), ...args]
  runMain()
}

const tool = (program, ...args) => run(process.execPath, [`node_modules/${program}`, ...args])
const prettier = (...args) => tool('prettier/bin/prettier.cjs', '--log-level=warn', ...args)
const orEverything = (paths) => (paths.length > 0 ? paths : ['.'])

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

  // Every pair of versions, where `test` runs a spread of them.
  'test:matrix'(args) {
    process.env.VIAHOST_MATRIX = '1'
    tasks.test(args)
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
