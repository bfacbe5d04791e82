import { once } from 'node:events'
import type { AddressInfo, Server, Socket } from 'node:net'
import { messageOf } from '@viahost/core'
import { formatAddress, type Address } from './address'
import { ProxyOptionError } from './options'

const LISTEN_PROBLEMS: Record<string, string | undefined> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'needs privileges that this process lacks',
  EADDRNOTAVAIL: 'is not an address of this machine',
}

/** Returns the address with the port that the system chose. */
export async function listenOn(server: Server, address: Address): Promise<Address> {
  try {
    await once(server.listen({ ...address }), 'listening')
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException
    const problem = LISTEN_PROBLEMS[code]
    const why = problem ? `${problem} (${code})` : `cannot be listened on (${messageOf(cause)})`
    throw new ProxyOptionError('listen', `${formatAddress(address)} ${why}`, { cause })
  }
  const { address: host, port } = server.address() as AddressInfo
  return { host, port }
}

/** Where a socket comes from, for the log. */
export function originOf({ remoteAddress: host, remotePort: port = 0 }: Socket): string | undefined {
  return host && formatAddress({ host, port })
}
