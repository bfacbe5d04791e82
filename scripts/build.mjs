import { chmodSync, cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { hasTestPeers } from './install.mjs'
import { exists, filesIn, fromRoot, packageFolders, run, TaskError, unlessUpToDate } from './workspace.mjs'

const GENERATED = 'packages/minecraft/src/generated'
const UNSHIPPED = ['packages/codegen', 'packages/testkit']
const SETTINGS = ['package.json', 'pnpm-lock.yaml', 'tsconfig.json']
const WORKSPACE_IMPORT = /\b(from |import ?\(?|require\(|module )(['"])@viahost\/([^'"]+)\2/g

const sourcesIn = (folder) => filesIn(folder).filter((file) => !/\.(test|fixture)\.ts$/.test(file))

export function generate() {
  const inputs = [...SETTINGS, ...sourcesIn('packages/codegen')]
  unlessUpToDate({ name: 'generate', inputs, output: GENERATED }, () => run('npm', ['run', '--silent', 'generate']))
}

/** Compiles to dist/. The unshipped packages are left out where their test peers are not installed. */
export function build() {
  generate()
  const whole = hasTestPeers()
  const folders = packageFolders().filter((folder) => whole || !UNSHIPPED.includes(folder))
  const project = whole ? 'tsconfig.json' : 'tsconfig.package.json'
  const inputs = [...SETTINGS, project, 'scripts/build.mjs', ...['src', ...folders].flatMap(sourcesIn)]

  unlessUpToDate({ name: 'build', inputs, output: 'dist' }, () => {
    rmSync(fromRoot('dist'), { recursive: true, force: true })
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', project])
    cpSync(fromRoot(GENERATED), fromRoot('dist', GENERATED), { recursive: true })
    makeWorkspaceImportsRelative()
    finishEntryPoints()
    if (whole) linkDevelopmentDependencies()
    run(process.execPath, ['dist/packages/cli/src/check-completeness.js'])
  })
}

/** The workspace packages are private, so in the published one they find each other by path. */
function makeWorkspaceImportsRelative() {
  const folders = new Map(packageFolders().map((folder) => [path.posix.basename(folder), folder]))
  for (const file of filesIn('dist').filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const before = readFileSync(fromRoot(file), 'utf8')
    const after = before.replace(WORKSPACE_IMPORT, (_, keyword, quote, name) => {
      if (!folders.has(name)) throw new TaskError(`${file} imports @viahost/${name}, which is no workspace package`)
      const target = path.posix.relative(path.posix.dirname(file), `dist/${folders.get(name)}/src/index.js`)
      return `${keyword}${quote}${target.startsWith('.') ? '' : './'}${target}${quote}`
    })
    if (after !== before) writeFileSync(fromRoot(file), after)
  }
}

function finishEntryPoints() {
  const { bin, exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'))
  // The declarations name Buffer, and TypeScript 6 no longer loads Node's types unasked.
  for (const { types } of Object.values(exports)) if (types) prependOnce(types, '/// <reference types="node" />')
  prependOnce(bin.viahost, '#!/usr/bin/env node')
  chmodSync(fromRoot(bin.viahost), 0o755)
}

function prependOnce(file, line) {
  if (!exists(file)) throw new TaskError(`package.json names ${file}, which the build did not produce`)
  const text = readFileSync(fromRoot(file), 'utf8')
  if (!text.startsWith(line)) writeFileSync(fromRoot(file), `${line}\n${text}`)
}

/** pnpm installs the test peers beside their package's source, where the compiled copy would not look. */
function linkDevelopmentDependencies() {
  for (const folder of UNSHIPPED.filter((name) => exists(`dist/${name}`))) {
    symlinkSync(fromRoot(folder, 'node_modules'), fromRoot('dist', folder, 'node_modules'), 'junction')
  }
}
