import type { SrvRecord } from 'node:dns'
import { isIP } from 'node:net'
import { messageOf } from '@viahost/core'
import { ProtocolVersion, queryStatus, within, type Backend, type BackendLink } from '@viahost/minecraft'
import { formatAddress, leadsTo, type Address } from './address'
import { BrieflyCached } from './briefly-cached'
import { orderSrvRecords, SRV_TIMEOUT_MS, type TargetResolver } from './resolver'
import { openSocket } from './server-socket'

const DEFAULT_PORT = 25_565
/** How long a version found by ping, and an answer about SRV records, are taken to hold. */
export const TARGET_CACHE_MS = 10_000
/** The hosts of an SRV name, and the addresses of a host, share one connect time-out; so only this many are tried. */
export const MAX_CONNECT_CANDIDATES = 4

export interface TargetSettings {
  readonly host: string
  /** Null to ask for SRV records. */
  readonly port: number | null
  /** Null to find it by ping. */
  readonly version: ProtocolVersion | null
  readonly resolver: TargetResolver
  readonly connectTimeoutMs: number
  /** Where the proxy itself listens. */
  readonly bound: Address
  /** Aborts when the proxy closes. */
  readonly signal: AbortSignal
  onVersionFound(version: ProtocolVersion): void
}

/** The first success. Each candidate gets an equal part of the time left, so a silent one cannot use it all. */
async function firstOf<Candidate, Result>(
  candidates: readonly Candidate[],
  milliseconds: number,
  signal: AbortSignal,
  attempt: (candidate: Candidate, milliseconds: number, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const deadline = performance.now() + milliseconds
  const problems: string[] = []
  for (const [index, candidate] of candidates.entries()) {
    const share = Math.max(1, Math.round((deadline - performance.now()) / (candidates.length - index)))
    try {
      return await within(share, signal, (limited) => attempt(candidate, share, limited))
    } catch (error) {
      problems.push(messageOf(error))
    }
  }
  throw new Error(problems.join('; ') || 'its name leads to no address')
}

/** The server behind the proxy. */
export class Target implements Backend {
  private readonly pingedVersion = new BrieflyCached(TARGET_CACHE_MS, () => this.ping())
  private readonly srvRecords = new BrieflyCached(TARGET_CACHE_MS, () => this.askForSrvRecords())

  constructor(private readonly settings: TargetSettings) {}

  async version(): Promise<ProtocolVersion | number> {
    return this.settings.version ?? this.pingedVersion.get()
  }

  async connect(signal: AbortSignal): Promise<BackendLink> {
    const { connectTimeoutMs, bound } = this.settings
    const deadline = performance.now() + connectTimeoutMs
    const hosts = await this.hosts()
    return firstOf(hosts, deadline - performance.now(), signal, async (named, share, limited) => {
      const addresses = (await this.addressesOf(named)).slice(0, MAX_CONNECT_CANDIDATES)
      const stream = await firstOf(addresses, share, limited, async (address, _, attempt) => {
        // A name may come to mean us after the start.
        if (leadsTo(address, bound)) throw new Error(`${formatAddress(address)} is the proxy itself`)
        return openSocket(address, attempt)
      })
      return { stream, ...named }
    })
  }

  failed(): void {
    this.pingedVersion.forget()
    this.srvRecords.forget()
  }

  /** False too if the name does not resolve just now. */
  isTheProxy(): Promise<boolean> {
    const { bound, connectTimeoutMs, signal } = this.settings
    return within(connectTimeoutMs, signal, async () => {
      const suspects = (await this.hosts()).filter(({ port }) => port === bound.port)
      const addresses = await Promise.all(suspects.map((named) => this.addressesOf(named)))
      return addresses.flat().some((address) => leadsTo(address, bound))
    }).catch(() => false)
  }

  private async ping(): Promise<ProtocolVersion | number> {
    const { connectTimeoutMs, signal } = this.settings
    const { protocol } = await within(connectTimeoutMs, signal, (limited) => queryStatus(this, limited))
    if (protocol === null) throw new Error('its status names no version, so the target version must be given')
    const version = ProtocolVersion.find(protocol)
    if (version) this.settings.onVersionFound(version)
    return version ?? protocol
  }

  private async hosts(): Promise<Address[]> {
    const { host, port } = this.settings
    const records = port !== null || isIP(host) || host === 'localhost' ? [] : await this.srvRecords.get()
    if (records.length === 0) return [{ host, port: port ?? DEFAULT_PORT }]
    return orderSrvRecords(records)
      .map(({ name, port }) => ({ host: name.replace(/\.$/, ''), port }))
      .filter(({ host }) => host !== '') // The root stands for "no such service here".
      .slice(0, MAX_CONNECT_CANDIDATES)
  }

  /** Like the game, takes any failure to mean that there are none. */
  private askForSrvRecords(): Promise<readonly SrvRecord[]> {
    const { resolver, host, signal } = this.settings
    return within(SRV_TIMEOUT_MS, signal, () => resolver.resolveSrv(`_minecraft._tcp.${host}`)).catch(() => [])
  }

  private async addressesOf({ host, port }: Address): Promise<Address[]> {
    const ips = isIP(host) ? [host] : await this.settings.resolver.lookup(host)
    return ips.map((ip) => ({ host: ip, port }))
  }
}
