import { ProtocolVersion } from '../../versions'
import { within, type Backend, type BackendLink } from '../backend'
import { queryStatus } from '../status-query'
import { BrieflyCached } from './briefly-cached'

/** How long a version found by ping, and an answer about SRV records, are taken to hold. */
export const TARGET_CACHE_MS = 10_000

export interface PingedBackendSettings {
  /** Null to find it by ping. */
  readonly version: ProtocolVersion | null
  readonly connectTimeoutMs: number
  /** Aborts when the host closes. */
  readonly signal: AbortSignal
  onVersionFound(version: ProtocolVersion): void
}

/** A server that is asked for its version, unless that is given. */
export abstract class PingedBackend<Settings extends PingedBackendSettings = PingedBackendSettings> implements Backend {
  private readonly pingedVersion = new BrieflyCached(TARGET_CACHE_MS, () => this.ping())

  constructor(protected readonly settings: Settings) {}

  abstract connect(signal: AbortSignal): Promise<BackendLink>

  async version(): Promise<ProtocolVersion | number> {
    return this.settings.version ?? this.pingedVersion.get()
  }

  failed(): void {
    this.pingedVersion.forget()
  }

  private async ping(): Promise<ProtocolVersion | number> {
    const { connectTimeoutMs, signal } = this.settings
    const { protocol } = await within(connectTimeoutMs, signal, (limited) => queryStatus(this, limited))
    if (protocol === null) throw new Error('its status names no version, so the target version must be given')
    const version = ProtocolVersion.find(protocol)
    if (version) this.settings.onVersionFound(version)
    return version ?? protocol
  }
}
