import { messageOf, ProxyOptionError } from '@viahost/core'
import type { VersionSpelling } from '../../packets/names'
import { ProtocolVersion } from '../../versions'
import { MAX_FRAME_BYTES } from '../../wire/framing'
import type { HostOptions } from '../host'
import { DEFAULT_COMPRESSION_THRESHOLD, DEFAULT_TIMEOUTS, type RelayTimeouts } from '../limits'
import { parseAddress, type Address } from './address'
import type { TargetResolver } from './resolver'

/** Node's timers fire at once beyond this. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1

/** What the proxies have in common. */
export interface CommonProxyOptions extends HostOptions {
  /** A release or a protocol number. By default it is found by ping. */
  readonly targetVersion?: VersionSpelling
  /** Packets of this many bytes or more are compressed for players: 256 by default, -1 for none. */
  readonly compressionThreshold?: number
  readonly timeouts?: Partial<RelayTimeouts>
  /** The system's by default. */
  readonly resolver?: TargetResolver
}

export interface CommonProxySettings {
  readonly targetVersion: ProtocolVersion | null
  readonly compressionThreshold: number
  readonly timeouts: RelayTimeouts
}

export interface TargetAddress {
  readonly host: string
  readonly port: number | null
}

export { ProxyOptionError }

function refuse(option: string, problem: string): never {
  throw new ProxyOptionError(option, problem)
}

function addressIn(option: 'listen' | 'target', text: unknown): TargetAddress {
  if (typeof text !== 'string') refuse(option, 'needs an address such as "127.0.0.1:25565"')
  try {
    return parseAddress(text)
  } catch (error) {
    refuse(option, `${JSON.stringify(text)} ${messageOf(error)}`)
  }
}

export function readListen(text: string | undefined, fallback: string): Address {
  const { host, port } = addressIn('listen', text ?? fallback)
  if (port === null) refuse('listen', `${JSON.stringify(text)} needs a port, as in ${fallback}`)
  return { host, port }
}

export function readTarget(text: string): TargetAddress {
  const target = addressIn('target', text)
  if (target.port === 0) refuse('target', 'no server listens on port 0')
  return target
}

export function readVersion(option: string, spelling: VersionSpelling): ProtocolVersion {
  if (spelling instanceof ProtocolVersion) return spelling
  // The number 1.20 would read as 1.2, and 1.10 as 1.1.
  if (typeof spelling === 'number' && !Number.isInteger(spelling)) refuse(option, 'give a release as a string')
  const known = ProtocolVersion.getProtocols()
  const range = `${known[0].name} to ${known.at(-1)?.releases.at(-1)}`
  return (
    ProtocolVersion.find(spelling) ??
    refuse(option, `${JSON.stringify(spelling)} is not a release from ${range}, or the protocol number of one`)
  )
}

/** `name` tells a field of the option. */
export function readMilliseconds(option: string, value: unknown, name = ''): number {
  if (typeof value === 'number' && value >= 1 && value <= MAX_TIMEOUT_MS) return value
  refuse(option, `${name} must be from 1 to ${MAX_TIMEOUT_MS} milliseconds`.trimStart())
}

function timeoutsOf(given: Partial<RelayTimeouts> = {}): RelayTimeouts {
  const entries = Object.entries<number | undefined>(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (!Object.hasOwn(DEFAULT_TIMEOUTS, name)) {
      refuse('timeouts', `${name} is not one of ${Object.keys(DEFAULT_TIMEOUTS).join(', ')}`)
    }
    readMilliseconds('timeouts', value, name)
  }
  return { ...DEFAULT_TIMEOUTS, ...Object.fromEntries(entries) }
}

export function readCommonOptions(options: CommonProxyOptions): CommonProxySettings {
  const { compressionThreshold = DEFAULT_COMPRESSION_THRESHOLD, targetVersion: spelling } = options
  if (!Number.isInteger(compressionThreshold) || compressionThreshold < -1 || compressionThreshold > MAX_FRAME_BYTES) {
    refuse('compressionThreshold', `must be a whole number of bytes up to ${MAX_FRAME_BYTES}, or -1 for no compression`)
  }
  const targetVersion = spelling === undefined ? null : readVersion('targetVersion', spelling)
  return { targetVersion, compressionThreshold, timeouts: timeoutsOf(options.timeouts) }
}
