import type { Duplex } from 'node:stream'
import { messageOf, type ViaManager } from '@viahost/core'
import { connectTo, DEFAULT_TIMEOUTS, ProxyOptionError, readMilliseconds, readVersion } from '@viahost/minecraft'
import { systemResolver, Target, within } from '@viahost/minecraft'
import type { Backend, HostOptions, ProtocolVersion, TargetResolver, VersionSpelling } from '@viahost/minecraft'
import { bootInProcess, moveEncryption, StreamInjector, type InProcessHost, type ProtocolPlayer } from './host'
import { OwnTransport, type Connect } from './own-transport'
import { LocalStream } from './translated-stream'

const DEFAULT_PORT = 25_565

/** Those of the options of mineflayer and minecraft-protocol that say how to reach the server. */
export interface ClientOptions {
  readonly host?: string
  readonly port?: number
  readonly connect?: Connect
  readonly stream?: object
  readonly realms?: unknown
}

export interface ClientHostOptions extends HostOptions {
  /** A release or a protocol number. By default it is found by ping. */
  readonly serverVersion?: VersionSpelling
  /** For finding the server's version, and again for connecting to it; 5 seconds by default. */
  readonly connectTimeoutMs?: number
  /** The system's by default. */
  readonly resolver?: TargetResolver
}

/** As much of minecraft-protocol's client as `connect` uses. */
export interface ConnectingClient {
  setSocket(socket: never): void
  setEncryption?(sharedSecret: Buffer): void
}

export type TranslatedOptions<Options> = Omit<Options, 'connect' | 'stream'> & {
  connect(client: ConnectingClient): void
  readonly viahost: InProcessHost<ProtocolPlayer>
}

class ClientInjector extends StreamInjector {
  readonly closing = new AbortController()

  override uninject(): Promise<void> {
    this.closing.abort(new Error('its host has been closed'))
    return super.uninject()
  }
}

/** A stream can be used once, so it serves the first connection alone. */
function connectThrough(stream: Duplex): Connect {
  let used = false
  return (client: { setSocket(socket: Duplex): void; emit(event: string): void }) => {
    if (used) throw new Error('its `stream` has been used; give a `connect` function to make more connections')
    used = true
    client.setSocket(stream)
    client.emit('connect')
  }
}

function backendOf(
  { host = 'localhost', port: given, connect: ownConnect, stream }: ClientOptions,
  resolver: TargetResolver,
  settings: { version: ProtocolVersion | null; connectTimeoutMs: number; signal: AbortSignal },
  manager: ViaManager,
): Backend {
  const port = Number(given || DEFAULT_PORT)
  const onVersionFound = (version: ProtocolVersion): void =>
    manager.getProtocolManager().setServerProtocolVersion(version)
  const connect = ownConnect ?? (stream && connectThrough(stream as Duplex))
  if (connect) return new OwnTransport({ ...settings, onVersionFound, host, port, connect })
  // As in minecraft-protocol, SRV records apply to the default port, whether or not it is spelled out.
  return new Target({
    ...settings,
    onVersionFound,
    host,
    port: port === DEFAULT_PORT ? null : port,
    resolver,
    bound: null,
  })
}

/**
 * Returns the options for mineflayer's `createBot`, or minecraft-protocol's `createClient` and `ping`, with a
 * `connect` that translates. Any number of clients can share them, and an idle host keeps no process alive.
 */
export async function translateClient<const Options extends object>(
  clientOptions: Options & ClientOptions,
  hostOptions: ClientHostOptions = {},
): Promise<TranslatedOptions<Options>> {
  const { serverVersion, connectTimeoutMs = DEFAULT_TIMEOUTS.connect, resolver = systemResolver } = hostOptions
  const { connect: ownConnect, stream: ownStream, ...passedOn } = clientOptions
  const given = serverVersion === undefined ? null : readVersion('serverVersion', serverVersion)
  readMilliseconds('connectTimeoutMs', connectTimeoutMs)
  if (clientOptions.realms) throw new ProxyOptionError('realms', "is not supported; give the realm's host and port")
  if (ownStream && !ownConnect && !given) {
    throw new ProxyOptionError('serverVersion', 'is needed with `stream`, which leaves no way to ping the server')
  }

  const injector = new ClientInjector(true, given)
  const viahost = await bootInProcess<ProtocolPlayer>('viahost in a client', injector, hostOptions)
  const { signal } = injector.closing
  const backend = backendOf(clientOptions, resolver, { version: given, connectTimeoutMs, signal }, viahost.manager)

  async function open(local: LocalStream, options: { host?: string; port?: number } | undefined): Promise<void> {
    const version = await within(connectTimeoutMs, signal, () => backend.version())
    if (typeof version === 'number') throw new Error(`it speaks protocol ${version}, which viahost does not know`)
    const { stream, host, port } = await within(connectTimeoutMs, signal, (limited) => connectTo(backend, limited))
    if (local.destroyed || local.writableEnded || signal.aborted) {
      stream.destroy()
      return void local.destroy()
    }
    const { connection } = injector.translate(viahost.manager, stream, version, local)
    // A login that ends before its success may have met a server that has restarted on another version.
    connection.channel.onClose(() => void (connection.username === null && backend.failed?.()))
    // The handshake names the host that an SRV record led to.
    if (options && !ownConnect && !ownStream) Object.assign(options, { host, port })
    // Not from within this promise, where the client's own errors would pass for ours.
    process.nextTick(() => local.emit('connect'))
  }

  function connect(this: { host?: string; port?: number } | undefined, client: ConnectingClient): void {
    const local = new LocalStream()
    client.setSocket(local as never)
    moveEncryption(client as Required<ConnectingClient>, local)
    open(local, this).catch((cause: unknown) => {
      backend.failed?.()
      local.destroy(new Error(`Could not reach the server: ${messageOf(cause)}`, { cause }))
    })
  }

  return { ...(passedOn as Omit<Options, 'connect' | 'stream'>), connect, viahost }
}
