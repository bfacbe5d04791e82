import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import type { UserConnection, ViaManager } from '@viahost/core'
import { Splice, type ProtocolVersion } from '@viahost/minecraft'
import { PairedStream, UnhurriedStream } from './stream-pair'

/** Stands in for the stream to a peer, and speaks the version of the software in this process. */
export interface TranslatedStream extends Duplex {
  readonly connection: UserConnection
  /**
   * For online mode: call it where the software would turn on its own cipher, and leave that off.
   * Translation needs plain packets, so the cipher has to be on the far side of it.
   */
  setEncryption(sharedSecret: Buffer): void
}

/** Also answers what servers ask of a socket, since they log and ban by address. */
export class LocalStream extends PairedStream implements TranslatedStream {
  remoteAddress?: string
  remotePort?: number
  remoteFamily?: string
  localAddress?: string
  localPort?: number
  private splice: Splice | null = null
  private remote: Partial<Socket> = {}
  private readonly farEnd = new UnhurriedStream()

  constructor() {
    super()
    PairedStream.join(this, this.farEnd)
  }

  get connection(): UserConnection {
    return this.opened.connection
  }

  /** Until this call, what is written waits in the stream. */
  open(manager: ViaManager, remote: Duplex, clientSide: boolean, serverVersion: ProtocolVersion): Splice {
    this.remote = remote as Partial<Socket>
    const { remoteAddress, remotePort, remoteFamily, localAddress, localPort } = this.remote
    Object.assign(this, { remoteAddress, remotePort, remoteFamily, localAddress, localPort })
    this.remote.setNoDelay?.(true)
    remote.on('timeout', () => this.emit('timeout'))
    return (this.splice = new Splice(manager, { remote, local: this.farEnd, clientSide, serverVersion }))
  }

  setEncryption(sharedSecret: Buffer): void {
    this.opened.setEncryption(sharedSecret)
  }

  setNoDelay(noDelay?: boolean): this {
    this.remote.setNoDelay?.(noDelay)
    return this
  }

  setKeepAlive(enable?: boolean, initialDelay?: number): this {
    this.remote.setKeepAlive?.(enable, initialDelay)
    return this
  }

  setTimeout(milliseconds: number, expired?: () => void): this {
    this.remote.setTimeout?.(milliseconds, expired)
    return this
  }

  private get opened(): Splice {
    if (this.splice) return this.splice
    throw new Error('The stream has not connected yet')
  }
}
