import type { Duplex } from 'node:stream'
import { StorageKey, type VersionProvider } from '@viahost/core'
import type { ProtocolVersion } from '../versions'

/** An open stream to a server, and the address to name in the handshake. */
export interface BackendLink {
  readonly stream: Duplex
  readonly host: string
  readonly port: number
}

/** A server, as its platform reaches it. Errors are for the log: players learn only that it is offline. */
export interface Backend {
  /** The bare protocol number if the version is not a known one. */
  version(): Promise<ProtocolVersion | number>
  connect(signal: AbortSignal): Promise<BackendLink>
  /** A join went wrong in a way that a restart of the server, on another version perhaps, would explain. */
  failed?(): void
}

export const BACKEND_VERSION = new StorageKey<ProtocolVersion>('backend version')

/** For platforms whose connections all come from the relay: each speaks what its own backend does. */
export const backendVersionProvider: VersionProvider = {
  getClosestServerProtocol(connection) {
    const version = connection.get(BACKEND_VERSION)
    if (version) return version
    throw new Error(`${connection.toString()} has no backend`)
  },
}

/** Rejects when the time is up or `signal` aborts, whether or not `work` heeds the signal that it is given. */
export async function within<T>(
  milliseconds: number,
  signal: AbortSignal | null,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal?.throwIfAborted()
  const controller = new AbortController()
  const aborted = new Promise<never>((_, reject) =>
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason)),
  )
  const timer = setTimeout(() => controller.abort(new Error(`no answer within ${milliseconds} ms`)), milliseconds)
  const abort = (): void => controller.abort(signal?.reason)
  signal?.addEventListener('abort', abort)
  try {
    return await Promise.race([aborted, work(controller.signal)])
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}

/** Closes the link of a platform that connects after it was told to give up. */
export async function connectTo(backend: Pick<Backend, 'connect'>, signal: AbortSignal): Promise<BackendLink> {
  const link = await backend.connect(signal)
  if (signal.aborted) link.stream.destroy()
  signal.throwIfAborted()
  return link
}
