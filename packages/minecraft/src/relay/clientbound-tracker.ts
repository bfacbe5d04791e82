import { Reader } from '../codec/reader'
import type { State } from '../version-data'
import { ProtocolVersion } from '../versions'

/** Follows the clientbound packets of one leg from the start of its login, by their ids alone. */
export class ClientboundTracker {
  state: State = 'login'
  /** Whether the kick of any state has gone by. */
  kicked = false
  inBundle = false

  constructor(readonly version: ProtocolVersion) {}

  /** Returns the packet's key, if the version has such a packet. */
  follow(packet: Buffer): string | undefined {
    const id = packet[0] < 0x80 ? packet[0] : new Reader(packet).varint()
    const key = this.version.data.packetById('clientbound', this.state, id)?.key
    switch (key) {
      case 'login.success':
        this.state = this.version.olderThan(ProtocolVersion.v1_20_2) ? 'play' : 'configuration'
        break
      case 'configuration.finish_configuration':
        this.state = 'play'
        break
      case 'start_configuration':
        this.state = 'configuration'
        break
      case 'bundle_delimiter':
        this.inBundle = !this.inBundle
        break
      case 'login.disconnect':
      case 'configuration.disconnect':
      case 'kick_disconnect':
        this.kicked = true
    }
    return key
  }
}
