import { readFileSync } from 'node:fs'
import type { Server } from 'node:http'
import { createSecureContext } from 'node:tls'
import { messageOf } from '@viahost/core'
import { MAX_FRAME_BYTES, ProxyOptionError, systemResolver } from '@viahost/minecraft'
import { readCommonOptions, readListen, readMilliseconds, readTarget } from '@viahost/minecraft'
import type {
  Address,
  CommonProxyOptions,
  CommonProxySettings,
  TargetAddress,
  TargetResolver,
} from '@viahost/minecraft'

const DEFAULT_LISTEN = '127.0.0.1:25569'
/** The largest frame and its length, for clients that send one packet to a message. More would only be queued. */
const MAX_MESSAGE_BYTES = MAX_FRAME_BYTES + 3
const DEFAULT_PING_INTERVAL_MS = 15_000
const DEFAULT_PING_TIMEOUT_MS = 15_000

/** How visitors get in, whatever the game. */
export interface DoorOptions {
  /** `HOST:PORT`, 127.0.0.1:25569 by default. Port 0 takes any that is free. */
  readonly listen?: string
  /** An HTTP or HTTPS server to take the upgrades of, instead of listening. It stays its owner's to close. */
  readonly server?: Server
  /** The only path to serve, such as `/minecraft`. By default any. */
  readonly path?: string
  /** PEM files, to serve `wss://`. */
  readonly certFile?: string
  readonly keyFile?: string
  /** The origins whose pages may connect, such as `https://play.example.com`. By default any. */
  readonly allowedOrigins?: readonly string[]
  /** The largest message from a visitor. The default is also the most: 2,097,154, or 65,536 for Ace of Spades. */
  readonly maxMessageBytes?: number
  /** From one answered ping to the next ping; 15 seconds by default. */
  readonly pingIntervalMs?: number
  /** How long a ping may go unanswered; 15 seconds by default. */
  readonly pingTimeoutMs?: number
}

export interface WebSocketProxyOptions extends CommonProxyOptions, DoorOptions {
  /** `HOST[:PORT]` for a server on TCP, or a `ws://` or `wss://` URL. */
  readonly target: string
}

export interface StreamLimits {
  readonly pingIntervalMs: number
  readonly pingTimeoutMs: number
}

export interface DoorSettings extends StreamLimits {
  readonly listen: Address
  readonly server: Server | null
  readonly path: string | null
  readonly tls: { readonly cert: Buffer; readonly key: Buffer } | null
  readonly allowedOrigins: ReadonlySet<string> | null
  readonly maxMessageBytes: number
  readonly timeouts: { readonly handshake: number }
}

export interface Settings extends CommonProxySettings, Omit<DoorSettings, 'timeouts'> {
  readonly target: TargetAddress | URL
  readonly resolver: TargetResolver
}

function refuse(option: keyof WebSocketProxyOptions, problem: string, cause?: unknown): never {
  throw new ProxyOptionError(option, problem, cause ? { cause } : undefined)
}

function targetOf(text: string): Settings['target'] {
  if (typeof text !== 'string' || !text.includes('://')) return readTarget(text)
  const url = URL.canParse(text) ? new URL(text) : null
  // A URL may hold a password, so it is not repeated.
  if (!url || !['ws:', 'wss:'].includes(url.protocol)) refuse('target', 'is not a ws:// or wss:// URL')
  if (url.hash) refuse('target', 'a WebSocket URL has no #fragment')
  return url
}

function tlsOf({ certFile, keyFile }: DoorOptions): Settings['tls'] {
  if (certFile === undefined && keyFile === undefined) return null
  const read = (option: 'certFile' | 'keyFile', field: 'cert' | 'key', file: string | undefined): Buffer => {
    if (file === undefined) refuse(option, 'is needed too: wss takes a certificate and its key')
    try {
      const pem = readFileSync(file)
      if (pem.length === 0) throw new Error('it is empty')
      createSecureContext({ [field]: pem })
      return pem
    } catch (cause) {
      refuse(option, `${JSON.stringify(file)} cannot be read as PEM (${messageOf(cause)})`, cause)
    }
  }
  const tls = { cert: read('certFile', 'cert', certFile), key: read('keyFile', 'key', keyFile) }
  try {
    createSecureContext(tls)
  } catch (cause) {
    refuse('keyFile', `is not the key of the certificate (${messageOf(cause)})`, cause)
  }
  return tls
}

/** As browsers spell it: in lower case, and without a default port. */
function originOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null
  const origin = url?.host && !url.host.includes('*') ? `${url.protocol}//${url.host}` : null
  if (origin && [origin, `${origin}/`].includes(url?.href ?? '')) return origin
  refuse('allowedOrigins', `${JSON.stringify(text)} is not an origin such as "https://play.example.com"`)
}

export function readDoorOptions(options: DoorOptions, mostBytes: number): Omit<DoorSettings, 'timeouts'> {
  const { server = null, path = null, allowedOrigins, maxMessageBytes = mostBytes } = options
  for (const option of ['listen', 'certFile', 'keyFile'] as const) {
    if (server && options[option] !== undefined) refuse(option, 'cannot be given with a server to attach to')
  }
  if (path !== null && !/^\/[^?#\s]*$/.test(path)) refuse('path', 'must start with "/" and have no query')
  if (allowedOrigins !== undefined && !(Array.isArray(allowedOrigins) && allowedOrigins.length > 0)) {
    refuse('allowedOrigins', 'must list at least one origin; leave it out to allow any')
  }
  if (!Number.isInteger(maxMessageBytes) || maxMessageBytes < 1 || maxMessageBytes > mostBytes) {
    refuse('maxMessageBytes', `must be a whole number from 1 to ${mostBytes}`)
  }
  return {
    listen: readListen(options.listen, DEFAULT_LISTEN),
    server,
    path,
    tls: tlsOf(options),
    allowedOrigins: allowedOrigins ? new Set(allowedOrigins.map(originOf)) : null,
    maxMessageBytes,
    pingIntervalMs: readMilliseconds('pingIntervalMs', options.pingIntervalMs ?? DEFAULT_PING_INTERVAL_MS),
    pingTimeoutMs: readMilliseconds('pingTimeoutMs', options.pingTimeoutMs ?? DEFAULT_PING_TIMEOUT_MS),
  }
}

export function readOptions(options: WebSocketProxyOptions): Settings {
  return {
    ...readDoorOptions(options, MAX_MESSAGE_BYTES),
    ...readCommonOptions(options),
    target: targetOf(options.target),
    resolver: options.resolver ?? systemResolver,
  }
}
