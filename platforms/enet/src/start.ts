import { ProxyOptionError, type UserConnection, type ViaManager } from '@viahost/core'
import { bootSpadesHost, ownServer, readSpadesOptions, readSpadesVersion, SpadesVersion } from '@viahost/spades'
import type { SpadesBackend, SpadesHostOptions, SpadesPlayer } from '@viahost/spades'
import type { SpadesVersionName, SpadesVersionSpelling } from '@viahost/spades'
import { DEFAULT_PORT, leadsTo, readAddress } from './address'
import { EnetBackend, type EnetBackendOptions } from './backend'
import { EnetEntrance } from './entrance'

export interface EnetProxyOptions extends SpadesHostOptions, EnetBackendOptions {
  /** `HOST[:PORT]`, with 32887 by default; or an `aos://` link. */
  readonly target: string
  /** `HOST:PORT`, 127.0.0.1:32888 by default. Port 0 takes any that is free. */
  readonly listen?: string
  /** 0.75 by default. */
  readonly targetVersion?: SpadesVersionSpelling
}

export interface EnetServerOptions<Name extends SpadesVersionName> extends SpadesHostOptions {
  /** `HOST:PORT`, 127.0.0.1:32887 by default. Port 0 takes any that is free. */
  readonly listen?: string
  /** The version that the program reads and writes; 0.75 by default. */
  readonly version?: SpadesVersion<Name>
  /** Runs for each client as it connects, before any of its packets. */
  readonly onPlayer: (player: SpadesPlayer<Name>) => unknown
}

export interface EnetService {
  /** Where it listens, as `HOST:PORT`. */
  readonly address: string
  readonly host: string
  readonly port: number
  readonly manager: ViaManager<UserConnection>
  /** Kicks the players, stops listening and destroys the manager. */
  close(): Promise<void>
}

async function start(
  role: 'proxy' | 'server',
  listen: string,
  serverVersion: SpadesVersion,
  backend: SpadesBackend,
  options: SpadesHostOptions,
): Promise<EnetService> {
  const settings = readSpadesOptions(options)
  const entrance = new EnetEntrance(readAddress('listen', listen), settings)
  const host = {
    ...settings,
    name: `viahost ENet ${role}`,
    isProxy: role === 'proxy',
    serverVersion,
    entrance,
    backend,
  }
  const manager = await bootSpadesHost(host, options)
  const { address } = entrance
  return { address: `${address.host}:${address.port}`, ...address, manager, close: () => manager.destroy() }
}

/** Boots a host that relays each peer to an ENet server. That need not be up until someone comes. */
export async function startEnetProxy(options: EnetProxyOptions): Promise<EnetService> {
  const { target, listen = `127.0.0.1:${DEFAULT_PORT + 1}`, targetVersion = SpadesVersion.v0_75 } = options
  const backend = new EnetBackend(target, options)
  const proxy = await start('proxy', listen, readSpadesVersion('targetVersion', targetVersion), backend, options)
  if (!leadsTo(backend.target, proxy)) return proxy
  await proxy.close()
  throw new ProxyOptionError('target', 'leads back to the proxy itself')
}

/** Boots a host whose server is the program: it handles typed packets of one version, for clients of all. */
export async function startEnetServer<Name extends SpadesVersionName = '0.75'>(
  options: EnetServerOptions<Name>,
): Promise<EnetService> {
  const { listen = `127.0.0.1:${DEFAULT_PORT}`, onPlayer } = options
  if (typeof onPlayer !== 'function') throw new ProxyOptionError('onPlayer', 'must be a function')
  const version = readSpadesVersion('version', options.version ?? SpadesVersion.v0_75) as SpadesVersion<Name>
  return start('server', listen, version, ownServer(version, onPlayer), options)
}
