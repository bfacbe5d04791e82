import type { UserConnection, ViaManager } from '@viahost/core'
import { forward } from '@viahost/forward'
import { bootPlatform, formatAddress } from '@viahost/minecraft'
import { Listener } from './listener'
import { readOptions, type ProxyOptions } from './options'

export interface TcpProxy {
  /** Where it listens, as `HOST:PORT`. */
  readonly address: string
  readonly host: string
  readonly port: number
  readonly manager: ViaManager<UserConnection>
  /** Kicks the players, stops listening and destroys the manager. */
  close(): Promise<void>
}

/** Boots a host and listens for players. The target need not be up: it is first contacted when someone comes. */
export async function startProxy(options: ProxyOptions): Promise<TcpProxy> {
  const listener = new Listener(readOptions(options))
  const manager = await bootPlatform<UserConnection>(
    { name: 'viahost TCP proxy', isProxy: true, injector: listener, steps: forward(), getConnection: (own) => own },
    options,
  )
  return {
    address: formatAddress(listener.address),
    ...listener.address,
    manager,
    close() {
      listener.relays.kickAll()
      return manager.destroy()
    },
  }
}
