import type { Duplex } from 'node:stream'
import { ProxyOptionError, readVersion, type HostOptions, type VersionSpelling } from '@viahost/minecraft'
import { bootInProcess, StreamInjector, type InProcessHost } from './host'
import type { TranslatedStream } from './translated-stream'

export interface StreamHostOptions extends HostOptions {
  /** True where this process is the client, and the wrapped streams lead to a server. */
  readonly clientSide: boolean
  /** A release or a protocol number. The client's version comes from its handshake. */
  readonly serverVersion: VersionSpelling
}

export interface StreamHost extends InProcessHost<TranslatedStream> {
  /** Takes over a stream on which nothing has been sent yet, and returns the one to use in its place. */
  wrap(remote: Duplex): TranslatedStream
}

/** Boots a host that translates any Duplex carrying the Minecraft byte stream. */
export async function createStreamHost(options: StreamHostOptions): Promise<StreamHost> {
  if (typeof options.clientSide !== 'boolean') throw new ProxyOptionError('clientSide', 'must be true or false')
  const version = readVersion('serverVersion', options.serverVersion)
  const injector = new StreamInjector(options.clientSide, version)
  const host = await bootInProcess<TranslatedStream>('viahost stream', injector, options)
  return { ...host, wrap: (remote) => injector.translate(host.manager, remote, version) }
}
