/** An era or family of a game's versions. Protocol numbers repeat between types, so the type orders first. */
export interface VersionType {
  readonly name: string
  readonly rank: number
}

/** One wire protocol of a game. Each exists once, so versions compare by identity. */
export class Version {
  constructor(
    readonly type: VersionType,
    /** The protocol number, as sent on the wire. */
    readonly version: number,
    readonly name: string,
  ) {}

  compareTo(other: Version): number {
    return this.type.rank - other.type.rank || this.version - other.version
  }

  newerThan(other: Version): boolean {
    return this.compareTo(other) > 0
  }

  newerThanOrEqualTo(other: Version): boolean {
    return this.compareTo(other) >= 0
  }

  olderThan(other: Version): boolean {
    return this.compareTo(other) < 0
  }

  olderThanOrEqualTo(other: Version): boolean {
    return this.compareTo(other) <= 0
  }

  /** Whether players would mean this version by `spelling`. */
  isSpelled(spelling: string): boolean {
    return spelling === this.name || spelling === String(this.version)
  }

  toString(): string {
    return this.name
  }
}
