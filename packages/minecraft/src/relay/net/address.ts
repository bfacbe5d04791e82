import { BlockList, isIP, isIPv6 } from 'node:net'
import { networkInterfaces } from 'node:os'
import { domainToASCII } from 'node:url'

export interface Address {
  readonly host: string
  readonly port: number
}

const MAX_PORT = 65_535
const HOST_NAME = /^(?=.{1,254}$)[\w-]{1,63}(\.[\w-]{1,63})*\.?$/

/** Reads `host`, `host:port`, `[v6]`, `[v6]:port` or a bare IPv6 address. The port is null if there is none. */
export function parseAddress(text: string): { host: string; port: number | null } {
  if (isIPv6(text)) return { host: text, port: null }
  const [, bracketed, plain, port] = /^(?:\[([^\]]*)\]|([^:[\]/\\?#@\s]+))(?::([^:/]*))?$/.exec(text) ?? []
  if (bracketed === undefined && plain === undefined) throw new Error('is not HOST, HOST:PORT or [IPV6]:PORT')
  if (bracketed !== undefined && !isIPv6(bracketed)) throw new Error('has no IPv6 address in its brackets')
  const host = bracketed ?? domainToASCII(plain)
  if (!isIP(host) && !HOST_NAME.test(host)) throw new Error('has no valid host name')
  if (port === undefined) return { host, port: null }
  if (!/^\d{1,5}$/.test(port) || Number(port) > MAX_PORT) throw new Error(`has no port from 0 to ${MAX_PORT}`)
  return { host, port: Number(port) }
}

export function formatAddress({ host, port }: Address): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`
}

const familyOf = (ip: string): 'ipv4' | 'ipv6' => (isIPv6(ip) ? 'ipv6' : 'ipv4')

/** Compares addresses and not their spellings, of which IPv6 has many. */
function isAmong(ip: string, others: readonly string[]): boolean {
  const list = new BlockList()
  for (const other of others) {
    const [address, prefix] = other.split('/')
    if (prefix) list.addSubnet(address, Number(prefix), familyOf(address))
    else list.addAddress(address, familyOf(address))
  }
  return list.check(ip, familyOf(ip))
}

/** Whether a connection to `target` would arrive at a listener bound to `bound`. Both hosts are IP addresses. */
export function leadsTo(target: Address, bound: Address): boolean {
  if (target.port !== bound.port) return false
  // Connecting to the unspecified address means connecting to loopback.
  const ip = isAmong(target.host, ['0.0.0.0']) ? '127.0.0.1' : isAmong(target.host, ['::']) ? '::1' : target.host
  if (bound.host !== '0.0.0.0' && bound.host !== '::') return isAmong(ip, [bound.host])
  const ofInterfaces = Object.values(networkInterfaces()).flatMap((each) => each?.map(({ address }) => address) ?? [])
  const own = ['127.0.0.0/8', '::1', ...ofInterfaces]
  return isAmong(ip, bound.host === '::' ? own : own.filter((address) => !isIPv6(address)))
}
