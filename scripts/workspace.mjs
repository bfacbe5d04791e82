import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const fromRoot = (...parts) => path.join(root, ...parts)
export const exists = (file) => existsSync(fromRoot(file))

/** A failure that needs no stack trace. */
export class TaskError extends Error {}

/** Every workspace package, as `packages/core` and so on. */
export function packageFolders() {
  return ['packages', 'platforms', 'addons']
    .filter(exists)
    .flatMap((group) => readdirSync(fromRoot(group)).map((name) => `${group}/${name}`))
    .filter((folder) => exists(`${folder}/package.json`))
}

/** The files at or below a path, sorted, relative to the root and without node_modules. */
export function filesIn(location) {
  if (!exists(location)) return []
  if (statSync(fromRoot(location)).isFile()) return [location]
  return readdirSync(fromRoot(location))
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => filesIn(`${location}/${name}`))
}

// npm hands its own flags down to scripts. These ones would turn a nested install into something else.
const OUTER_FLAGS = /^npm_config_(dry_run|json|global|location|prefix|local_prefix|omit|production|force)$/i

/** Runs a command in the root. Its output goes to stderr, since callers read the stdout of `npm pack`. */
export function run(command, args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)))
  // On Windows npm and npx are batch files.
  const shell = process.platform === 'win32' && command !== process.execPath
  const { status, signal, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: ['ignore', 2, 2] })
  if (status !== 0)
    throw new TaskError(`${[command, ...args].join(' ')} failed (${error?.message ?? signal ?? status})`)
}

function fingerprint(files) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(fromRoot(file)))
  return hash.digest('hex')
}

/** Skips `task` if the input files and the output folder are as its last successful run left them. */
export function unlessUpToDate({ name, inputs, output }, task) {
  const stamp = `node_modules/.cache/viahost/${name}`
  const inputPrint = fingerprint(inputs)
  const state = () => inputPrint + fingerprint(filesIn(output))
  if (exists(stamp) && readFileSync(fromRoot(stamp), 'utf8') === state()) return
  process.stderr.write(`viahost: ${name}\n`)
  rmSync(fromRoot(stamp), { force: true })
  task()
  mkdirSync(path.dirname(fromRoot(stamp)), { recursive: true })
  writeFileSync(fromRoot(stamp), state())
}
