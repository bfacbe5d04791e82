import { deflateSync, inflateSync } from 'node:zlib'
import type { Report } from '../judge/rule-set'
import { readVarInt, varIntBytes } from '../schema/datatypes'

const MAX_LENGTH_BYTES = 3
const MAX_INFLATED_BYTES = 8 << 20

/** A negative threshold means no compression. */
export function frame(packet: Buffer, threshold: number): Buffer {
  let content = packet
  if (threshold >= 0) {
    const parts = packet.length < threshold ? [Buffer.of(0), packet] : [varIntBytes(packet.length), deflateSync(packet)]
    content = Buffer.concat(parts)
  }
  return Buffer.concat([varIntBytes(content.length), content])
}

/** Cuts one direction of a connection into packets, and reports framing that vanilla refuses. */
export class FrameReader {
  private pending: Buffer = Buffer.alloc(0)
  private lost = false

  constructor(
    private readonly report: Report,
    /** Asked anew for each frame, since the packet before may have changed it. */
    private readonly threshold: () => number,
    private readonly onPacket: (packet: Buffer) => void,
  ) {}

  push(bytes: Buffer): void {
    if (this.lost) return
    this.pending = Buffer.concat([this.pending, bytes])
    for (;;) {
      const prefix = this.pending.subarray(0, MAX_LENGTH_BYTES)
      if (prefix.every((byte) => byte >= 0x80)) {
        this.lost = prefix.length === MAX_LENGTH_BYTES
        if (this.lost) this.report(2, 'a frame is longer than 2,097,151 bytes')
        return
      }
      const { value: length, size } = readVarInt(prefix, 0)
      if (this.pending.length < size + length) return
      const packet = this.unpack(this.pending.subarray(size, size + length))
      this.pending = this.pending.subarray(size + length)
      if (packet) this.onPacket(packet)
    }
  }

  private unpack(content: Buffer): Buffer | undefined {
    const threshold = this.threshold()
    if (threshold < 0) return content
    try {
      const { value: claimed, size } = readVarInt(content, 0)
      if (claimed === 0) return content.subarray(size)
      if (claimed < threshold) this.report(3, `a packet of ${claimed} bytes is compressed below threshold ${threshold}`)
      if (claimed > MAX_INFLATED_BYTES) return void this.report(2, `a packet claims ${claimed} bytes, over 8 MiB`)
      const packet = inflateSync(content.subarray(size), { maxOutputLength: MAX_INFLATED_BYTES })
      if (packet.length !== claimed) this.report(2, `a packet claims ${claimed} bytes and inflates to ${packet.length}`)
      return packet
    } catch (error) {
      return void this.report(3, `a frame is not in the compressed form: ${(error as Error).message}`)
    }
  }
}
