import { lookup } from 'node:dns/promises'
import { networkInterfaces } from 'node:os'
import { messageOf, ProxyOptionError } from '@viahost/core'
import type { Address } from './transport/libenet'

export const DEFAULT_PORT = 32887
const MAX_PORT = 65_535
const MAX_IP = 2 ** 32 - 1

type Option = 'listen' | 'target'

/** The game's links spell an IPv4 address as one little-endian number. */
function hostInLink(host: string): string {
  if (!/^\d+$/.test(host) || Number(host) > MAX_IP) return host
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32LE(Number(host))
  return bytes.join('.')
}

/** Reads `HOST[:PORT]`, which for a target may follow `enet://` or `aos://`. */
export function readAddress(option: Option, text: string): Address {
  const refuse = (problem: string): never => {
    throw new ProxyOptionError(option, `${JSON.stringify(text)} ${problem}`)
  }
  const pattern = /^(?:(enet|aos):\/\/)?([\w.-]{1,253})(?::(\d{1,5}))?$/
  const [, scheme, host, digits] = (typeof text === 'string' && pattern.exec(text)) || []
  if (!host || (scheme && option === 'listen')) refuse('is not HOST or HOST:PORT; ENet has no IPv6')
  const port = digits === undefined ? DEFAULT_PORT : Number(digits)
  const lowest = option === 'listen' ? 0 : 1
  if (port < lowest || port > MAX_PORT) refuse(`has no port from ${lowest} to ${MAX_PORT}`)
  return { host: scheme === 'aos' ? hostInLink(host) : host, port }
}

export async function resolveAddress(option: Option, { host, port }: Address): Promise<Address> {
  try {
    const { address, family } = await lookup(host, { family: 4 })
    if (family !== 4) throw new Error('ENet has no IPv6')
    // Sending to the unspecified address reaches loopback, which then answers under its own name.
    return { host: option === 'target' && address === '0.0.0.0' ? '127.0.0.1' : address, port }
  } catch (cause) {
    throw new ProxyOptionError(option, `${JSON.stringify(host)} has no IPv4 address (${messageOf(cause)})`, { cause })
  }
}

export const isLoopback = ({ host }: Address): boolean => host.startsWith('127.')

/** Whether what is sent to `target` arrives at a socket bound to `bound`. */
export function leadsTo(target: Address, bound: Address): boolean {
  if (target.port !== bound.port) return false
  if (bound.host !== '0.0.0.0') return target.host === bound.host
  const own = Object.values(networkInterfaces()).flat()
  return isLoopback(target) || own.some((each) => each?.address === target.host)
}
