import { Held, Ownership } from '../addons/ownership'
import { injectable } from '../container'
import type { Version } from '../version'

/** A number stands for the known version that has it; where types share a number, for the newest type's. */
export type VersionOrNumber = Version | number

export function sortVersions(versions: Iterable<Version>): readonly Version[] {
  return Object.freeze([...new Set(versions)].sort((a, b) => a.compareTo(b)))
}

/** The versions that a host knows. */
@injectable()
export class VersionRegistry {
  private versions = sortVersions([])
  private readonly held: Held<Version>

  constructor(ownership: Ownership) {
    this.held = new Held(ownership, () => (this.versions = sortVersions(this.held.members())))
  }

  /** Oldest first. */
  all(): readonly Version[] {
    return this.versions
  }

  add(version: Version): void {
    const twin = this.versions.find((known) => known.compareTo(version) === 0)
    if (twin && twin !== version) {
      throw new Error(`Cannot register ${version.name}: ${twin.name} is already ${twin.type.name} ${twin.version}`)
    }
    this.held.add(version)
    if (!twin) this.versions = sortVersions(this.held.members())
  }

  find(version: VersionOrNumber): Version | null {
    if (typeof version !== 'number') return version
    return this.versions.findLast((known) => known.version === version) ?? null
  }

  require(version: VersionOrNumber): Version {
    const found = this.find(version)
    if (found) return found
    throw new RangeError(`No version with protocol number ${String(version)} is registered`)
  }
}
