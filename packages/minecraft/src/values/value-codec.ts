import type { Leg } from '../leg'
import type { ProtocolVersion } from '../versions'

/** Converts between what the generated code reads or writes and a version-free value. */
export interface ValueCodec<Wire, Value, Args extends unknown[] = []> {
  decode(wire: Wire, leg: Leg, ...args: Args): Value
  encode(value: Value, leg: Leg, ...args: Args): Wire
  /** Whether `receiver` takes the wire form of `sender` unchanged. Without this, the value is always converted. */
  same?(sender: ProtocolVersion, receiver: ProtocolVersion): boolean
}
