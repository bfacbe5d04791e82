import { Writer } from '../codec/writer'
import { kickPacket } from '../translation/kick'
import type { ProtocolVersion } from '../versions'
import { maxInflatedBytes } from '../wire/compression'
import { MAX_FRAME_BYTES } from '../wire/framing'
import { ClientboundTracker } from './clientbound-tracker'
import type { Endpoint } from './endpoint'
import { MAX_LOGIN_ANSWER_FRAME_BYTES, MAX_LOGIN_FRAME_BYTES } from './limits'

/** The client leg of a connection that has come to play. */
export class Player {
  private readonly tracker: ClientboundTracker

  constructor(
    private readonly endpoint: Endpoint,
    readonly version: ProtocolVersion,
    /** Read at login success. */
    public compressionThreshold: number,
    private readonly onLoggedIn: () => void,
    private readonly write = (packet: Buffer): void => endpoint.pipeline.write(packet),
  ) {
    this.tracker = new ClientboundTracker(version)
    endpoint.frames.maxInboundBytes = MAX_LOGIN_FRAME_BYTES
  }

  get loggedIn(): boolean {
    return this.tracker.state !== 'login'
  }

  get kicked(): boolean {
    return this.tracker.kicked
  }

  send(packet: Buffer): void {
    const { endpoint, tracker } = this
    const key = tracker.follow(packet)
    if (key === 'login.login_plugin_request') endpoint.frames.maxInboundBytes = MAX_LOGIN_ANSWER_FRAME_BYTES
    else if (key === 'login.success') this.finishLogin()
    // A client acts on nothing in a bundle before its end, and that would never come.
    else if (key === 'kick_disconnect' && tracker.inBundle) this.sendIfKnown('bundle_delimiter')
    this.write(packet)
  }

  kick(reason: string): void {
    const packet = this.kicked ? null : kickPacket(this.version, this.tracker.state, reason)
    if (packet) this.send(packet)
  }

  /** Compression starts this late so that no answer to a login query is on its way in the old format. */
  private finishLogin(): void {
    const { endpoint, version, compressionThreshold: threshold } = this
    endpoint.frames.maxInboundBytes = MAX_FRAME_BYTES
    if (threshold >= 0 && this.sendIfKnown('login.compress', threshold)) {
      endpoint.setCompression({
        threshold,
        maxInboundBytes: maxInflatedBytes('serverbound', version),
        maxOutboundBytes: maxInflatedBytes('clientbound', version),
      })
    }
    this.onLoggedIn()
  }

  /** False if the client's version has no such packet, as 1.7 has none for compression. */
  private sendIfKnown(key: string, ...varints: number[]): boolean {
    const packet = this.version.data.packetByKey('clientbound', key)
    if (!packet) return false
    const writer = new Writer()
    for (const value of [packet.id, ...varints]) writer.varint(value)
    this.write(writer.finish())
    return true
  }
}
