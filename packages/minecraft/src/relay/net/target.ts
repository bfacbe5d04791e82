import type { SrvRecord } from 'node:dns'
import { isIP } from 'node:net'
import { messageOf } from '@viahost/core'
import { within, type BackendLink } from '../backend'
import { formatAddress, leadsTo, type Address } from './address'
import { BrieflyCached } from './briefly-cached'
import { ProxyOptionError } from './options'
import { PingedBackend, TARGET_CACHE_MS, type PingedBackendSettings } from './pinged-backend'
import { orderSrvRecords, SRV_TIMEOUT_MS, type TargetResolver } from './resolver'
import { openSocket } from './server-socket'

const DEFAULT_PORT = 25_565
/** The hosts of an SRV name, and the addresses of a host, share one connect time-out; so only this many are tried. */
export const MAX_CONNECT_CANDIDATES = 4

export interface TargetSettings extends PingedBackendSettings {
  readonly host: string
  /** Null to ask for SRV records. */
  readonly port: number | null
  readonly resolver: TargetResolver
  /** Where the proxy itself listens, if it does. */
  readonly bound: Address | null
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

/** A server on TCP. */
export class Target extends PingedBackend<TargetSettings> {
  private readonly srvRecords = new BrieflyCached(TARGET_CACHE_MS, () => this.askForSrvRecords())

  async connect(signal: AbortSignal): Promise<BackendLink> {
    const { connectTimeoutMs, bound } = this.settings
    const deadline = performance.now() + connectTimeoutMs
    const hosts = await this.hosts()
    return firstOf(hosts, deadline - performance.now(), signal, async (named, share, limited) => {
      const addresses = (await this.addressesOf(named)).slice(0, MAX_CONNECT_CANDIDATES)
      const stream = await firstOf(addresses, share, limited, async (address, _, attempt) => {
        // A name may come to mean us after the start.
        if (bound && leadsTo(address, bound)) throw new Error(`${formatAddress(address)} is the proxy itself`)
        return openSocket(address, attempt)
      })
      return { stream, ...named }
    })
  }

  override failed(): void {
    super.failed()
    this.srvRecords.forget()
  }

  /** Throws if the target is the proxy itself. A name that does not resolve just now passes. */
  async refuseLoop(): Promise<void> {
    const { bound, connectTimeoutMs, signal } = this.settings
    if (!bound) return
    const loops = await within(connectTimeoutMs, signal, async () => {
      const suspects = (await this.hosts()).filter(({ port }) => port === bound.port)
      const addresses = await Promise.all(suspects.map((named) => this.addressesOf(named)))
      return addresses.flat().some((address) => leadsTo(address, bound))
    }).catch(() => false)
    if (loops) throw new ProxyOptionError('target', `leads to ${formatAddress(bound)}, which is the proxy itself`)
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
