import type { Server } from 'node:http'
import type { UserConnection, ViaManager } from '@viahost/core'
import { forward } from '@viahost/forward'
import { bootPlatform } from '@viahost/minecraft'
import { Listener } from './listener'
import { readOptions, type WebSocketProxyOptions } from './options'

export interface AttachedWebSocketProxy {
  readonly manager: ViaManager<UserConnection>
  /** Kicks the players, stops taking upgrades and destroys the manager. */
  close(): Promise<void>
}

export interface WebSocketProxy extends AttachedWebSocketProxy {
  /** Where it listens, as `ws://HOST:PORT` or `wss://HOST:PORT`, with its path if it has one. */
  readonly url: string
  readonly host: string
  readonly port: number
}

/** Boots a host for browsers. The target need not be up: it is first contacted when someone comes. */
export function startWebSocketProxy(options: WebSocketProxyOptions & { server?: undefined }): Promise<WebSocketProxy>
export function startWebSocketProxy(
  options: WebSocketProxyOptions & { server?: Server },
): Promise<AttachedWebSocketProxy>
export async function startWebSocketProxy(
  options: WebSocketProxyOptions,
): Promise<AttachedWebSocketProxy | WebSocketProxy> {
  const listener = new Listener(readOptions(options))
  const manager = await bootPlatform<UserConnection>(
    {
      name: 'viahost WebSocket proxy',
      isProxy: true,
      injector: listener,
      steps: forward(),
      getConnection: (own) => own,
    },
    options,
  )
  const close = (): Promise<void> => {
    listener.relays.kickAll()
    return manager.destroy()
  }
  return { manager, close, ...listener.door.location }
}
