import { Held, Layered, Ownership } from '../addons/ownership'
import { inject, injectable, MANAGER } from '../container'
import type { ViaManager } from '../host/via-manager'
import type { Version } from '../version'
import { MappingLoader } from './mapping-loader'
import { findPath, type PathLimits, type ProtocolPath } from './path-search'
import type { HandshakeProtocol, Protocol } from './protocol'

const DEFAULT_LIMITS: PathLimits = { maxSize: 50, maxDeltaIncrease: 0 }

export interface BaseProtocolEntry {
  readonly protocol: Protocol
  readonly min: Version | null
  readonly max: Version | null
}

/** What is registered with a ProtocolManager, kept so that each addon's share can be taken out again. */
@injectable()
export class ProtocolTable {
  /** Grows with every change that may alter a path. */
  revision = 0
  readonly protocols: Held<Protocol>
  readonly baseProtocols: Held<BaseProtocolEntry>
  readonly handshake: Layered<HandshakeProtocol>
  readonly maxSize: Layered<number>
  readonly maxDeltaIncrease: Layered<number>
  private readonly links = new Map<Version, Map<Version, Layered<Protocol>>>()
  private readonly graph = new Map<Version, Map<Version, Protocol>>()
  private readonly paths = new Map<Version, Map<Version, ProtocolPath | null>>()

  constructor(
    @inject(MANAGER) private readonly manager: ViaManager,
    private readonly ownership: Ownership,
    private readonly mappings: MappingLoader,
  ) {
    this.protocols = new Held(ownership, (protocol) => mappings.forget(protocol))
    this.baseProtocols = new Held(ownership, () => {})
    this.handshake = new Layered(ownership)
    this.maxSize = new Layered(ownership, () => this.invalidate())
    this.maxDeltaIncrease = new Layered(ownership, () => this.invalidate())
  }

  get limits(): PathLimits {
    return {
      maxSize: this.maxSize.value ?? DEFAULT_LIMITS.maxSize,
      maxDeltaIncrease: this.maxDeltaIncrease.value ?? DEFAULT_LIMITS.maxDeltaIncrease,
    }
  }

  /** Initializes a protocol the first time it is added. */
  add(protocol: Protocol): void {
    const isKnown = this.protocols.has(protocol)
    this.protocols.add(protocol)
    if (isKnown) return
    try {
      protocol.initialize(this.manager)
    } catch (error) {
      this.protocols.delete(protocol)
      throw error
    }
    this.mappings.announce(protocol)
    const load = protocol.loadMappingData?.bind(protocol)
    if (load) this.mappings.add(protocol, protocol.mappingDependency ?? null, load)
  }

  link(client: Version, server: Version, protocol: Protocol): void {
    const row = rowOf(this.links, client)
    const link: Layered<Protocol> =
      row.get(server) ??
      new Layered(this.ownership, () => {
        if (link.value) rowOf(this.graph, client).set(server, link.value)
        else this.graph.get(client)?.delete(server)
        this.invalidate()
      })
    row.set(server, link)
    link.set(protocol)
  }

  between(client: Version, server: Version): Protocol | null {
    return this.graph.get(client)?.get(server) ?? null
  }

  pathBetween(client: Version, server: Version): ProtocolPath | null {
    if (!this.graph.has(client)) return null
    const row = rowOf(this.paths, client)
    if (!row.has(server)) row.set(server, findPath(this.graph, client, server, this.limits))
    return row.get(server) ?? null
  }

  private invalidate(): void {
    this.paths.clear()
    this.revision++
  }
}

function rowOf<T>(table: Map<Version, Map<Version, T>>, version: Version): Map<Version, T> {
  const row = table.get(version) ?? new Map<Version, T>()
  table.set(version, row)
  return row
}
