import { fork } from 'node:child_process'
import { extname, join } from 'node:path'
import { load } from '../game/sources'
import { peerVersion, type PeerVersion, type VersionLike } from '../game/versions'

export interface WorldOptions {
  version: VersionLike
  /** In chunks; 2 by default. */
  viewDistance?: number
}

export interface World {
  readonly version: PeerVersion
  /** On 127.0.0.1. */
  readonly port: number
  /** The latest of what the server wrote to its error stream. */
  errors(): string
  stop(): Promise<void>
}

/** The versions that flying-squid has. */
export const SQUID_VERSIONS: readonly PeerVersion[] = load('flying-squid/src/lib/version').testedVersions.map(
  (name: string) => peerVersion(name),
)

const START_TIMEOUT_MS = 60_000
const KEPT_ERROR_CHARACTERS = 16_384

/** Starts a creative flying-squid world in a child process: offline, in memory, on loopback, everyone an operator. */
export async function startWorld(options: WorldOptions): Promise<World> {
  const version = peerVersion(options.version)
  if (!SQUID_VERSIONS.includes(version)) throw new Error(`flying-squid does not serve ${version.name}`)
  const extension = extname(__filename)
  const child = fork(join(__dirname, `squid-process${extension}`), [JSON.stringify(options)], {
    execArgv: extension === '.ts' ? ['--require', load.resolve('ts-node/register/transpile-only')] : [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let errors = ''
  child.stderr!.on('data', (text) => (errors = `${errors}${text}`.slice(-KEPT_ERROR_CHARACTERS)))
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()))
  const stop = (): Promise<void> => {
    child.kill('SIGKILL')
    return closed
  }
  const timer = setTimeout(() => void stop(), START_TIMEOUT_MS)
  const port = await new Promise<number>((resolve, reject) => {
    child.once('message', (message: { port: number }) => resolve(message.port)).once('error', reject)
    void closed.then(() => reject(new Error(`flying-squid ended or took too long before it listened:\n${errors}`)))
  }).finally(() => clearTimeout(timer))
  return { version, port, errors: () => errors, stop }
}
