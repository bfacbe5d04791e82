import type { Handler, HandlerContext } from '@viahost/core'
import { LEGACY_PING_WAIT_MS } from './limits'
import type { ServerStatus } from './status-query'

/** Clients up to 1.3 send the first byte, 1.4 and 1.5 two, and 1.6 all three with more behind. */
const PING = Buffer.of(0xfe, 0x01, 0xfa)
const KICK_ID = 0xff
/** Higher than that of any client that pings this way, so that none takes the server for one it can join. */
const UNJOINABLE_PROTOCOL = 127
/** Those clients refuse a longer answer. */
export const MAX_LEGACY_ANSWER_LENGTH = 256
const MAX_VERSION_NAME_LENGTH = 64

/** Whether the client understands an answer that names a version. */
export type LegacyPingForm = 'plain' | 'versioned'

/** Stands first in a client's pipeline until its first bytes show whether they are a ping from before 1.7. */
export class LegacyPingHandler implements Handler {
  static readonly NAME = 'legacy-ping'

  private context!: HandlerContext
  private held: Buffer = Buffer.alloc(0)
  private timer: NodeJS.Timeout | undefined
  private recognised = false

  constructor(private readonly onPing: (form: LegacyPingForm) => void) {}

  /** Whether the client has sent a legacy ping, or nothing but what may be one. */
  get engaged(): boolean {
    return this.held.length > 0
  }

  added(context: HandlerContext): void {
    this.context = context
  }

  inbound(chunk: Buffer, context: HandlerContext): void {
    if (this.recognised || chunk.length === 0) return
    this.cancel()
    const bytes = Buffer.concat([this.held, chunk])
    const start = bytes.subarray(0, PING.length)
    // A handshake of 254 bytes also begins FE 01, but goes on with its id, 00.
    if (!start.equals(PING.subarray(0, start.length))) {
      this.held = Buffer.alloc(0)
      context.pipeline.remove(context.name)
      return context.fireInbound(bytes)
    }
    this.held = start
    if (start.length === PING.length) this.recognise()
    else this.timer = setTimeout(() => this.recognise(), LEGACY_PING_WAIT_MS)
  }

  answer(form: LegacyPingForm, status: Omit<ServerStatus, 'protocol'>): void {
    const { onlinePlayers, maxPlayers } = status
    const versionName = status.versionName.replaceAll('\0', '').slice(0, MAX_VERSION_NAME_LENGTH)
    const around = (motd: string): string =>
      form === 'plain'
        ? [motd, onlinePlayers, maxPlayers].join('§')
        : ['§1', UNJOINABLE_PROTOCOL, versionName, motd, onlinePlayers, maxPlayers].join('\0')
    // The MOTD gets one line, and must not hold the separator of its form.
    const motd = status.motd.replace(form === 'plain' ? /§.?|\0/gs : /\0/g, '').replaceAll('\n', ' ')
    const text = around(motd.slice(0, MAX_LEGACY_ANSWER_LENGTH - around('').length))
    const header = Buffer.of(KICK_ID, text.length >> 8, text.length & 0xff)
    this.context.write(Buffer.concat([header, Buffer.from(text, 'utf16le').swap16()]))
  }

  /** For a server that answers such pings by itself: the ping, without the address that 1.6 adds. */
  get request(): Buffer {
    return this.held.subarray(0, 2)
  }

  /** Passes on the bytes of such a server's answer. */
  passAnswer(bytes: Buffer): void {
    this.context.write(bytes)
  }

  cancel(): void {
    clearTimeout(this.timer)
  }

  private recognise(): void {
    this.recognised = true
    this.onPing(this.held.length === 1 ? 'plain' : 'versioned')
  }
}
