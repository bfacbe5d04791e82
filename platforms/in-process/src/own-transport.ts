import { EventEmitter } from 'node:events'
import type { Duplex } from 'node:stream'
import { PingedBackend, type BackendLink, type PingedBackendSettings } from '@viahost/minecraft'

/** minecraft-protocol's `connect` option: it gives the client a socket, and one of the two emits `connect`. */
export type Connect = (client: never) => unknown

interface OwnTransportSettings extends PingedBackendSettings {
  readonly host: string
  readonly port: number
  readonly connect: Connect
}

/** A server that the bot's author reaches in their own way, as through a SOCKS proxy. */
export class OwnTransport extends PingedBackend<OwnTransportSettings> {
  connect(signal: AbortSignal): Promise<BackendLink> {
    const { host, port, connect } = this.settings
    return new Promise((resolve, reject) => {
      let stream: Duplex | undefined
      const abort = (): void => void stream?.destroy()
      const connected = (): void => {
        signal.removeEventListener('abort', abort)
        if (stream) resolve({ stream, host, port })
        else reject(new Error('the `connect` option emitted "connect" before it called setSocket'))
      }
      const setSocket = (socket: Duplex): void => {
        stream = socket.once('connect', connected).on('error', reject)
        if (signal.aborted) abort()
      }
      signal.addEventListener('abort', abort)
      const standIn = Object.assign(new EventEmitter(), { setSocket }).once('connect', connected).on('error', reject)
      Promise.resolve(connect(standIn as never)).catch(reject)
    })
  }
}
