/** Bytes that are not the packet they claim to be, or fields that do not fit one. */
export class SpadesCodecError extends Error {
  override readonly name: string = 'SpadesCodecError'
}

/** A message that is dropped, while its sender stays connected. */
export class RejectedMessage extends SpadesCodecError {
  override readonly name = 'RejectedMessage'
}

export class Reader {
  constructor(
    readonly buffer: Buffer,
    private offset = 0,
  ) {}

  get remaining(): number {
    return this.buffer.length - this.offset
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length > this.remaining) throw new SpadesCodecError(`needs ${length} bytes, but ${this.remaining} are left`)
    return (this.offset += length) - length
  }

  byte(): number {
    return this.buffer[this.skip(1)]
  }

  take(length = this.remaining): Buffer {
    return this.buffer.subarray(this.skip(length), this.offset)
  }
}

export class Writer {
  buffer = Buffer.allocUnsafe(64)
  private length = 0

  /** Returns where to write. It may replace `buffer`, so call it first. */
  reserve(length: number): number {
    if (this.length + length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.length + length, this.buffer.length * 4))
      this.buffer.copy(larger, 0, 0, this.length)
      this.buffer = larger
    }
    return (this.length += length) - length
  }

  put(bytes: Uint8Array): void {
    const offset = this.reserve(bytes.length)
    this.buffer.set(bytes, offset)
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length)
  }
}
