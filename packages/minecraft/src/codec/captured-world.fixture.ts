import { Leg } from '../leg'
import { trackerOf } from '../translation/tracking'
import { ProtocolVersion } from '../versions'
import { decode } from './raw-leg.fixture'

/** Both ends of a 1.20.1 connection, with canonical values. */
export class CapturedWorld {
  readonly server = new Leg(ProtocolVersion.v1_20, 'server')
  readonly client = new Leg(ProtocolVersion.v1_20, 'client')

  /** Decodes a packet from the server, and lets both ends learn from it. */
  receive(bytes: Buffer) {
    const decoded = decode(this.server, bytes)
    const track = trackerOf('clientbound', decoded.packet.key, true)
    for (const leg of [this.server, this.client]) track?.(decoded.fields as never, leg)
    return decoded
  }
}
