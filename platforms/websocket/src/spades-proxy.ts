import type { Server } from 'node:http'
import { ProxyOptionError } from '@viahost/core'
import { DEFAULT_TIMEOUTS } from '@viahost/minecraft'
import { bootSpadesHost, MAX_CLIENT_PACKET_BYTES, readSpadesOptions, readSpadesVersion } from '@viahost/spades'
import { SpadesVersion } from '@viahost/spades'
import type { Entrance, SpadesBackend, SpadesHostOptions, SpadesVersionSpelling } from '@viahost/spades'
import { Door } from './door'
import { readDoorOptions, type DoorOptions } from './options'
import type { AttachedWebSocketProxy, WebSocketProxy } from './proxy'
import { WebSocketLink } from './websocket-link'

export interface SpadesWebSocketProxyOptions extends SpadesHostOptions, DoorOptions {
  /** Such as `enetBackend('127.0.0.1:32887')` of `viahost/enet`. */
  readonly backend: SpadesBackend
  /** 0.75 by default. */
  readonly targetVersion?: SpadesVersionSpelling
}

/** A WebSocket has no connect data, so a visitor may give it as `?connect=4`. What is no number is no version's. */
function connectDataIn(url: string, fallback: number): number {
  const given = new URLSearchParams(/\?(.*)/.exec(url)?.[1]).get('connect')
  return given === null ? fallback : /^\d{1,10}$/.test(given) ? Number(given) : 0
}

/** Boots a host through which browsers join an Ace of Spades server, one packet to a message. */
export function startSpadesWebSocketProxy(
  options: SpadesWebSocketProxyOptions & { server?: undefined },
): Promise<WebSocketProxy>
export function startSpadesWebSocketProxy(
  options: SpadesWebSocketProxyOptions & { server?: Server },
): Promise<AttachedWebSocketProxy>
export async function startSpadesWebSocketProxy(
  options: SpadesWebSocketProxyOptions,
): Promise<AttachedWebSocketProxy | WebSocketProxy> {
  const { backend, targetVersion = SpadesVersion.v0_75 } = options
  if (typeof backend?.connect !== 'function') throw new ProxyOptionError('backend', 'needs a backend')
  const serverVersion = readSpadesVersion('targetVersion', targetVersion)
  const settings = { ...readSpadesOptions(options), ...readDoorOptions(options, MAX_CLIENT_PACKET_BYTES) }
  const usualConnectData = (settings.clientVersion ?? SpadesVersion.v0_75).connectData
  const door = new Door({ ...settings, timeouts: DEFAULT_TIMEOUTS })
  const links = new Set<WebSocketLink>()
  const entrance: Entrance = {
    async open(manager, admit) {
      await door.listen(manager.getLogger())
      door.open(manager.getLogger(), (webSocket, { url = '' }) => {
        const link = new WebSocketLink(webSocket, settings)
        links.add(link)
        void link.gone.then(() => links.delete(link))
        admit(link, connectDataIn(url, usualConnectData))
      })
    },
    close: () => door.close(Promise.all([...links].map(({ gone }) => gone)).then(() => {})),
  }
  const host = { ...settings, name: 'viahost WebSocket proxy', isProxy: true, serverVersion, entrance, backend }
  const manager = await bootSpadesHost(host, options)
  return { manager, close: () => manager.destroy(), ...door.location }
}
