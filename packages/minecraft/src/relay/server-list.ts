import { CodecError } from '../codec/errors'
import { Writer } from '../codec/writer'
import type { Endpoint } from './endpoint'
import { MAX_STATUS_FRAME_BYTES } from './limits'

const REQUEST_ID = 0
const PING_ID = 1

/** The client leg of a server list ping. It answers by itself when the backend cannot. */
export class ServerListPing {
  private requested = false
  private answered = false
  private ping: Buffer | null = null
  private notice: Buffer | null = null

  constructor(
    private readonly endpoint: Endpoint,
    private readonly onDone: () => void,
  ) {
    endpoint.frames.maxInboundBytes = MAX_STATUS_FRAME_BYTES
  }

  /** Whether the client has its entry. */
  get hasEntry(): boolean {
    return this.answered
  }

  /** Takes note of a packet from the client, who gets one request and one ping. */
  receive(packet: Buffer): void {
    if (packet[0] === REQUEST_ID && packet.length === 1 && !this.requested) this.requested = true
    else if (packet[0] === PING_ID && packet.length === MAX_STATUS_FRAME_BYTES && !this.ping) this.ping = packet
    else throw new CodecError('a server list ping has one status request and one ping, and nothing else')
    this.answerWithNotice()
  }

  send(packet: Buffer): void {
    this.endpoint.pipeline.write(packet)
    if (packet[0] === PING_ID) this.onDone()
    else this.answered = true
  }

  /** From here on we answer. With a protocol number that no client has, the list shows `label` in red. */
  showNotice(label: string, text: string): void {
    const writer = new Writer()
    writer.varint(REQUEST_ID)
    writer.string(
      JSON.stringify({
        version: { name: label, protocol: -1 },
        players: { online: 0, max: 0 },
        description: { text, color: 'red' },
      }),
    )
    this.notice = writer.finish()
    this.answerWithNotice()
  }

  private answerWithNotice(): void {
    if (!this.notice) return
    if (this.requested && !this.answered) this.send(this.notice)
    if (this.ping) this.send(this.ping)
  }
}
