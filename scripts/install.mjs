import { readFileSync } from 'node:fs'
import { exists, fromRoot, run, unlessUpToDate } from './workspace.mjs'

const PNPM = 'pnpm@10.34.10'
// pnpm keeps here the part of the lock file that it has installed.
const INSTALLED_LOCK = 'node_modules/.pnpm/lock.yaml'

function pnpmInstall(...flags) {
  // No dependency needs a script, and our own `prepare` is what may have brought us here.
  const always = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirm-modules-purge=false']
  run('npx', ['-y', PNPM, 'install', ...always, ...flags])
}

export const hasTestPeers = () => exists('packages/testkit/node_modules')

/** Everything, test peers included. */
export function installWorkspace() {
  const same = (a, b) => readFileSync(fromRoot(a)).equals(readFileSync(fromRoot(b)))
  if (!hasTestPeers() || !exists(INSTALLED_LOCK) || !same(INSTALLED_LOCK, 'pnpm-lock.yaml')) pnpmInstall()
}

/** Enough to build the published package. It fetches no test peers, but keeps up to date those that are there. */
export function installBuildTools() {
  if (hasTestPeers()) return installWorkspace()
  // For a git URL, npm has installed the root's dependencies by itself.
  if (exists('node_modules/typescript') && !exists(INSTALLED_LOCK)) return
  unlessUpToDate({ name: 'install', inputs: ['pnpm-lock.yaml'], output: INSTALLED_LOCK }, () =>
    pnpmInstall('--filter=viahost'),
  )
}
