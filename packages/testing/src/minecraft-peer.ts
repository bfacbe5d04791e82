import type { Duplex } from 'node:stream'
import { messageOf, Pipeline, type Direction } from '@viahost/core'
import { CompressionHandler, FrameHandler, MAX_FRAME_BYTES, Reader, Writer } from '@viahost/minecraft'
import type { ProtocolVersion } from '@viahost/minecraft'
import type { Peer, PeerEvents } from './types'

type State = 'handshaking' | 'status' | 'login' | 'configuration' | 'play'

export const CHANNEL = 'viahost:contract'

/** One end of a Minecraft connection, with no more of the game than it takes to get into play. */
export abstract class MinecraftPeer implements Peer {
  protected state: State = 'handshaking'
  private readonly pipeline: Pipeline
  private readonly inbound: Direction
  private drained: Promise<void> | null = null
  private readonly unsent: Buffer[] = []

  protected constructor(
    private readonly stream: Duplex,
    protected readonly events: PeerEvents,
    protected readonly version: ProtocolVersion,
    private readonly outbound: Direction,
  ) {
    this.inbound = outbound === 'clientbound' ? 'serverbound' : 'clientbound'
    this.pipeline = new Pipeline({ write: (bytes) => this.unsent.push(bytes), read: (packet) => this.take(packet) })
    this.pipeline.addLast(FrameHandler.NAME, new FrameHandler())
    stream.on('data', (chunk: Buffer) => {
      try {
        this.pipeline.fireInbound(chunk)
      } catch (error) {
        events.failed(`could not read what it got as ${version.name}: ${messageOf(error)}`)
      }
    })
    stream.on('end', () => stream.end())
    for (const event of ['end', 'close', 'error']) stream.on(event, () => events.closed())
  }

  send(payload: Buffer): Promise<void> {
    this.write('custom_payload', (writer) => {
      writer.string(CHANNEL)
      writer.rest(payload)
    })
    if (!this.stream.writableNeedDrain) return Promise.resolve()
    return (this.drained ??= new Promise((resolve) =>
      this.stream.once('drain', () => {
        this.drained = null
        resolve()
      }),
    ))
  }

  setReading(reading: boolean): void {
    if (reading) this.stream.resume()
    else this.stream.pause()
  }

  /** A length that never ends. */
  sendGarbage(): void {
    this.stream.write(Buffer.alloc(8, 0xff))
  }

  hangUp(): void {
    this.stream.end()
  }

  destroy(): void {
    this.stream.destroy()
  }

  /** Gets every packet but the payloads. */
  protected abstract handle(key: string, body: Reader): void

  protected write(key: string, writeBody: (writer: Writer) => void = () => {}): void {
    const packet = this.version.data.packetByKey(this.outbound, key)
    if (!packet) throw new Error(`${this.version.name} has no ${this.outbound} packet ${key}`)
    const writer = new Writer()
    writer.varint(packet.id)
    writeBody(writer)
    this.pipeline.write(writer.finish())
    const bytes = Buffer.concat(this.unsent.splice(0))
    if (!this.stream.writable) return
    // Before play, in single bytes: a stream may be split anywhere.
    if (this.state === 'play') this.stream.write(bytes)
    else for (const byte of bytes) this.stream.write(Buffer.of(byte))
  }

  protected setCompression(threshold: number): void {
    const settings = { threshold, maxInboundBytes: MAX_FRAME_BYTES, maxOutboundBytes: MAX_FRAME_BYTES }
    this.pipeline.addLast(CompressionHandler.NAME, new CompressionHandler(settings))
  }

  private take(packet: Buffer): void {
    const body = new Reader(packet)
    const id = body.varint()
    const key = this.version.data.packetById(this.inbound, this.state, id)?.key
    if (key === undefined) throw new Error(`it has no packet 0x${id.toString(16)} in state ${this.state}`)
    if (key !== 'custom_payload') return this.handle(key, body)
    if (body.string() === CHANNEL) this.events.message(body.rest())
  }
}
