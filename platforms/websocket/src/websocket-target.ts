import { WebSocket } from 'ws'
import { PingedBackend, type BackendLink, type PingedBackendSettings } from '@viahost/minecraft'
import type { StreamLimits } from './options'
import { WebSocketStream } from './websocket-stream'

/** Carries the id of the proxy that opened a connection, by which it knows one that leads back to itself. */
export const PROXY_ID_HEADER = 'x-viahost-proxy'
/** A server may put several frames in a message. */
export const MAX_TARGET_MESSAGE_BYTES = 4 * 1024 * 1024

export interface WebSocketTargetSettings extends PingedBackendSettings, StreamLimits {
  readonly url: URL
  readonly proxyId: string
  onProblem(problem: string): void
}

/** A server that is itself behind WebSocket. */
export class WebSocketTarget extends PingedBackend<WebSocketTargetSettings> {
  connect(signal: AbortSignal): Promise<BackendLink> {
    const { url, proxyId, onProblem } = this.settings
    const host = url.hostname.replace(/^\[|\]$/g, '')
    const port = Number(url.port || (url.protocol === 'wss:' ? 443 : 80))
    return new Promise((resolve, reject) => {
      // No subprotocol is offered: a client that offers one must fail against a server that picks none.
      const socket = new WebSocket(url, {
        headers: { [PROXY_ID_HEADER]: proxyId },
        maxPayload: MAX_TARGET_MESSAGE_BYTES,
        perMessageDeflate: false,
      })
      const abort = (): void => socket.terminate()
      signal.addEventListener('abort', abort)
      socket.on('error', reject)
      socket.once('open', () => {
        signal.removeEventListener('abort', abort)
        resolve({ stream: new WebSocketStream(socket, this.settings, onProblem), host, port })
      })
    })
  }
}
