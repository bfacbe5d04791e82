import { messageOf, type EnableListener, type Logger } from '@viahost/core'
import { DEFAULT_COMPRESSION_THRESHOLD, DEFAULT_TIMEOUTS, MAX_FRAME_BYTES } from '@viahost/minecraft'
import { ProtocolVersion, type RelayTimeouts } from '@viahost/minecraft'
import { parseAddress, type Address } from './address'
import type { TargetResolver } from './resolver'

const DEFAULT_LISTEN = '127.0.0.1:25568'
/** Node's timers fire at once beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1

export interface ProxyOptions {
  /** `HOST[:PORT]`, with an IPv6 address in brackets. With no port, SRV records apply, or else 25565. */
  readonly target: string
  /** `HOST:PORT`, 127.0.0.1:25568 by default. Port 0 takes any that is free. */
  readonly listen?: string
  /** A release or a protocol number. By default it is found by ping. */
  readonly targetVersion?: ProtocolVersion | string | number
  /** Packets of this many bytes or more are compressed for players: 256 by default, -1 for none. */
  readonly compressionThreshold?: number
  /** Enabled in order, after Minecraft and the forward steps. */
  readonly addons?: readonly EnableListener[]
  /** For addons to keep files in; `viahost-data` by default. */
  readonly dataFolder?: string
  /** Called for the host and for each addon. By default they log to the console. */
  readonly createLogger?: (name: string) => Logger
  readonly timeouts?: Partial<RelayTimeouts>
  /** The system's by default. */
  readonly resolver?: TargetResolver
}

/** An option with which the proxy cannot start. */
export class ProxyOptionError extends Error {
  override readonly name = 'ProxyOptionError'

  constructor(
    readonly option: keyof ProxyOptions,
    /** The message without the option's name. */
    readonly problem: string,
    options?: { cause?: unknown },
  ) {
    super(`${option}: ${problem}`, options)
  }
}

export interface Settings {
  readonly listen: Address
  readonly target: { readonly host: string; readonly port: number | null }
  readonly targetVersion: ProtocolVersion | null
  readonly compressionThreshold: number
  readonly timeouts: RelayTimeouts
}

function refuse(option: keyof ProxyOptions, problem: string): never {
  throw new ProxyOptionError(option, problem)
}

function addressIn(option: 'listen' | 'target', text: unknown): Settings['target'] {
  if (typeof text !== 'string') refuse(option, 'needs an address such as "127.0.0.1:25565"')
  try {
    return parseAddress(text)
  } catch (error) {
    refuse(option, `${JSON.stringify(text)} ${messageOf(error)}`)
  }
}

function versionOf(spelling: ProxyOptions['targetVersion']): ProtocolVersion | null {
  if (spelling === undefined || spelling instanceof ProtocolVersion) return spelling ?? null
  // The number 1.20 would read as 1.2, and 1.10 as 1.1.
  if (typeof spelling === 'number' && !Number.isInteger(spelling)) refuse('targetVersion', 'give a release as a string')
  const known = ProtocolVersion.getProtocols()
  const range = `${known[0].name} to ${known.at(-1)?.releases.at(-1)}`
  return (
    ProtocolVersion.find(spelling) ??
    refuse('targetVersion', `${JSON.stringify(spelling)} is not a release from ${range}, or the protocol number of one`)
  )
}

function timeoutsOf(given: Partial<RelayTimeouts> = {}): RelayTimeouts {
  const entries = Object.entries<number | undefined>(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULT_TIMEOUTS, name)) {
      refuse('timeouts', `${name} is not one of ${Object.keys(DEFAULT_TIMEOUTS).join(', ')}`)
    }
    if (!(typeof value === 'number' && value >= 1 && value <= MAX_TIMEOUT_MS)) {
      refuse('timeouts', `${name} must be from 1 to ${MAX_TIMEOUT_MS} milliseconds`)
    }
  }
  return { ...DEFAULT_TIMEOUTS, ...Object.fromEntries(entries) }
}

export function readOptions(options: ProxyOptions): Settings {
  const { host, port } = addressIn('listen', options.listen ?? DEFAULT_LISTEN)
  if (port === null) refuse('listen', `${JSON.stringify(options.listen)} needs a port, as in ${DEFAULT_LISTEN}`)
  const target = addressIn('target', options.target)
  if (target.port === 0) refuse('target', 'no server listens on port 0')
  const { compressionThreshold = DEFAULT_COMPRESSION_THRESHOLD } = options
  if (!Number.isInteger(compressionThreshold) || compressionThreshold < -1 || compressionThreshold > MAX_FRAME_BYTES) {
    refuse('compressionThreshold', `must be a whole number of bytes up to ${MAX_FRAME_BYTES}, or -1 for no compression`)
  }
  const targetVersion = versionOf(options.targetVersion)
  return { listen: { host, port }, target, targetVersion, compressionThreshold, timeouts: timeoutsOf(options.timeouts) }
}
