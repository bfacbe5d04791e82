import type { Version } from '../version'
import { sortVersions } from './version-registry'

/** The versions that the server speaks by itself. Until they are known, numbers are -1 and versions null. */
export class ServerProtocolVersion {
  private readonly versions: readonly Version[]

  constructor(versions: Iterable<Version>) {
    this.versions = sortVersions(versions)
  }

  isKnown(): boolean {
    return this.versions.length > 0
  }

  /** Oldest first. */
  supportedProtocolVersions(): readonly Version[] {
    return this.versions
  }

  lowestSupportedProtocolVersion(): Version | null {
    return this.versions.at(0) ?? null
  }

  highestSupportedProtocolVersion(): Version | null {
    return this.versions.at(-1) ?? null
  }

  lowestSupportedVersion(): number {
    return this.lowestSupportedProtocolVersion()?.version ?? -1
  }

  highestSupportedVersion(): number {
    return this.highestSupportedProtocolVersion()?.version ?? -1
  }
}
