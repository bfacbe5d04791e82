import { Socket } from 'node:net'
import type { Address } from './address'

type WriteCallback = (error?: Error | null) => void

const ignoringReset =
  (callback: WriteCallback): WriteCallback =>
  (error) => {
    const code = (error as NodeJS.ErrnoException | null | undefined)?.code
    callback(code === 'EPIPE' || code === 'ECONNRESET' ? null : error)
  }

/**
 * A server that kicks and closes resets the connection when the player's next packet arrives. Node would then
 * drop the socket at the failed write, with the kick unread. This one reads on to the end, and stops there.
 */
class ReadToEndSocket extends Socket {
  override _write(chunk: Buffer, encoding: BufferEncoding, callback: WriteCallback): void {
    super._write(chunk, encoding, ignoringReset(callback))
  }

  override _writev(chunks: { chunk: Buffer; encoding: BufferEncoding }[], callback: WriteCallback): void {
    super._writev?.(chunks, ignoringReset(callback))
  }
}

/** `signal` applies until the socket has connected. */
export function openSocket({ host, port }: Address, signal: AbortSignal): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const socket = new ReadToEndSocket({ allowHalfOpen: true })
    const abort = (): void => void socket.destroy(signal.reason as Error)
    signal.addEventListener('abort', abort)
    socket.on('error', reject)
    socket.setNoDelay(true)
    socket.connect({ host, port }, () => {
      signal.removeEventListener('abort', abort)
      resolve(socket)
    })
  })
}
