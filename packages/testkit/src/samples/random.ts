// Looked up once: globals are slow inside a test sandbox.
const { floor, imul } = Math

/** A small seeded generator (a 32-bit linear congruence, read from its high bits). */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = imul(seed + 1, 0x9e3779b1)
  }

  /** From `first` to `last`, both included. */
  between(first: number, last: number): number {
    this.state = (imul(this.state, 1664525) + 1013904223) >>> 0
    return first + floor((this.state / 2 ** 32) * (last - first + 1))
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)]
  }

  bytes(length: number): Buffer {
    return Buffer.from(Array.from({ length }, () => this.between(0, 255)))
  }

  uuid(): string {
    return this.bytes(16)
      .toString('hex')
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
  }
}
