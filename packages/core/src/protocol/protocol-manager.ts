import type { UserConnection } from '../connection/user-connection'
import { inject, injectable, INJECTOR } from '../container'
import type { ViaInjector } from '../host/injector'
import type { PacketContent, PacketType } from '../translator'
import type { Version } from '../version'
import { MappingLoader, type MappingTask } from './mapping-loader'
import { VersionedPacketTransformer, type FieldTypesOf, type PacketFinder } from './packet-transformer'
import { PacketWrapper } from './packet-wrapper'
import type { ProtocolPath } from './path-search'
import { keysOverlap, type HandshakeProtocol, type Protocol, type ProtocolKey } from './protocol'
import { ProtocolTable } from './protocol-table'
import { ServerProtocolVersion } from './server-protocol-version'
import { sortVersions, VersionRegistry, type VersionOrNumber } from './version-registry'

/** Both ends are included, and one that is left out is open. */
export interface VersionRange {
  readonly min?: VersionOrNumber
  readonly max?: VersionOrNumber
}

/** A host's versions and protocols, and the paths between them. */
@injectable()
export class ProtocolManager {
  private serverVersion = new ServerProtocolVersion([])
  private supported: { readonly revision: number; readonly versions: readonly Version[] } | null = null

  /** @internal */
  constructor(
    @inject(INJECTOR) private readonly injector: ViaInjector,
    private readonly versions: VersionRegistry,
    private readonly mappings: MappingLoader,
    private readonly table: ProtocolTable,
  ) {}

  /** Registering a protocol registers its versions too. */
  registerVersion(version: Version): void {
    this.versions.add(version)
  }

  /** Every known version, oldest first. */
  getVersions(): readonly Version[] {
    return this.versions.all()
  }

  /** Finds a version as players spell it, or by its protocol number. */
  findVersion(spelling: string): Version | null {
    return this.versions.all().findLast((version) => version.isSpelled(spelling)) ?? null
  }

  /** A later protocol for the same two versions takes the earlier one's place in paths. */
  registerProtocol(
    protocol: Protocol,
    clientVersions: VersionOrNumber | readonly VersionOrNumber[],
    serverVersion: VersionOrNumber,
  ): void {
    const server = this.admit(serverVersion)
    const clients = [clientVersions].flat().map((version) => this.admit(version))
    if (clients.length === 0) throw new RangeError(`${protocol.name} needs at least one client version`)
    if (clients.includes(server)) {
      throw new RangeError(`${protocol.name} has ${server.name} as both its client and its server version`)
    }
    this.table.add(protocol)
    for (const client of clients) this.table.link(client, server, protocol)
  }

  /** Where ranges overlap, the later registration wins. */
  registerBaseProtocol(protocol: Protocol, range: VersionRange): void {
    if (!protocol.isBaseProtocol()) throw new TypeError(`${protocol.name} is not a base protocol`)
    const min = range.min === undefined ? null : this.admit(range.min)
    const max = range.max === undefined ? null : this.admit(range.max)
    if (min && max && min.newerThan(max)) throw new RangeError(`The range from ${min.name} to ${max.name} is empty`)
    this.table.add(protocol)
    this.table.baseProtocols.add({ protocol, min, max })
  }

  /** Installs a game: its protocol makes the translator of every connection. */
  setHandshakeProtocol(protocol: HandshakeProtocol): void {
    this.table.add(protocol)
    this.table.handshake.set(protocol)
  }

  /** Given a class, the first of its instances to be registered. */
  getProtocol<T extends Protocol>(key: ProtocolKey<T>): T | null
  getProtocol(clientVersion: VersionOrNumber, serverVersion: VersionOrNumber): Protocol | null
  getProtocol(first: ProtocolKey | VersionOrNumber, serverVersion?: VersionOrNumber): Protocol | null {
    if (serverVersion === undefined) {
      return this.getProtocols().find((protocol) => keysOverlap(protocol, first as ProtocolKey)) ?? null
    }
    const client = this.versions.find(first as VersionOrNumber)
    const server = this.versions.find(serverVersion)
    return client && server && this.table.between(client, server)
  }

  getProtocols(): readonly Protocol[] {
    return Object.freeze(this.table.protocols.members())
  }

  /** The handshake protocol. Throws if no game is installed. */
  getBaseProtocol(): HandshakeProtocol
  /** Throws if there is none. */
  getBaseProtocol(serverVersion: number): Protocol
  getBaseProtocol(serverVersion: Version): Protocol | null
  getBaseProtocol(serverVersion?: VersionOrNumber): Protocol | null {
    if (serverVersion === undefined) {
      if (this.table.handshake.value) return this.table.handshake.value
      throw new Error('No game is installed: nothing has called setHandshakeProtocol')
    }
    const version = this.versions.require(serverVersion)
    const entry = this.table.baseProtocols
      .members()
      .findLast(({ min, max }) => !min?.newerThan(version) && !max?.olderThan(version))
    if (!entry && typeof serverVersion === 'number') throw new Error(`No base protocol covers ${version.name}`)
    return entry?.protocol ?? null
  }

  isBaseProtocol(protocol: Protocol): boolean {
    return protocol.isBaseProtocol()
  }

  /** A shortest path, the same array each time. Null if there is none within the limits, or the versions are equal. */
  getProtocolPath(clientVersion: VersionOrNumber, serverVersion: VersionOrNumber): ProtocolPath | null {
    const client = this.versions.find(clientVersion)
    const server = this.versions.find(serverVersion)
    // Only known versions reach the cache, so peers cannot grow it.
    if (!client || !server || !this.versions.all().includes(server)) return null
    return this.table.pathBetween(client, server)
  }

  getMaxProtocolPathSize(): number {
    return this.table.limits.maxSize
  }

  setMaxProtocolPathSize(maxSize: number): void {
    this.table.maxSize.set(integerFrom(0, maxSize, 'The max protocol path size'))
  }

  getMaxPathDeltaIncrease(): number {
    return this.table.limits.maxDeltaIncrease
  }

  /** How much farther from the server's version one entry may lead: 0 by default, -1 for any distance. */
  setMaxPathDeltaIncrease(increase: number): void {
    this.table.maxDeltaIncrease.set(integerFrom(-1, increase, 'The max path delta increase'))
  }

  onlyCheckLoweringPathEntries(): boolean {
    return this.table.limits.maxDeltaIncrease === 0
  }

  setOnlyCheckLoweringPathEntries(onlyLowering: boolean): void {
    this.setMaxPathDeltaIncrease(onlyLowering ? 0 : -1)
  }

  getServerProtocolVersion(): ServerProtocolVersion {
    return this.serverVersion
  }

  setServerProtocolVersion(versions: VersionOrNumber | readonly VersionOrNumber[]): void {
    this.serverVersion = new ServerProtocolVersion([versions].flat().map((version) => this.admit(version)))
    this.supported = null
  }

  /** Asks the injector again which versions the server speaks, and works out anew which clients can join. */
  refreshVersions(): void {
    const reported = this.injector.getServerProtocolVersions?.() ?? []
    this.setServerProtocolVersion(reported.length > 0 ? reported : this.serverVersion.supportedProtocolVersions())
  }

  /** The server's own versions and all that have a path to one, oldest first. */
  getSupportedVersions(): readonly Version[] {
    const servers = this.serverVersion.supportedProtocolVersions()
    const canJoin = (client: Version): boolean => servers.some((server) => this.getProtocolPath(client, server))
    const { revision } = this.table
    if (this.supported?.revision !== revision) {
      this.supported = { revision, versions: sortVersions([...servers, ...this.getVersions().filter(canJoin)]) }
    }
    return this.supported.versions
  }

  /** Whether any version can join that the server would not take by itself. */
  isWorkingPipe(): boolean {
    return this.getSupportedVersions().length > this.serverVersion.supportedProtocolVersions().length
  }

  addMappingLoaderFuture(key: ProtocolKey, task: MappingTask): void
  addMappingLoaderFuture(key: ProtocolKey, dependsOn: ProtocolKey, task: MappingTask): void
  addMappingLoaderFuture(key: ProtocolKey, second: ProtocolKey | MappingTask, task?: MappingTask): void {
    if (task) this.mappings.add(key, second as ProtocolKey, task)
    else this.mappings.add(key, null, second as MappingTask)
  }

  /** Null if the protocol loads nothing, or once `checkForMappingCompletion` has found all loading done. */
  getMappingLoaderFuture(key: ProtocolKey): Promise<void> | null {
    return this.mappings.future(key)
  }

  async completeMappingDataLoading(key: ProtocolKey): Promise<void> {
    await this.mappings.future(key)
  }

  /** Ends the loading phase if every load has succeeded, and says whether it has. */
  checkForMappingCompletion(): boolean {
    return this.mappings.finishIfLoaded()
  }

  hasLoadedMappings(): boolean {
    return this.mappings.allLoaded()
  }

  /** `content` is the packet's body or, with a type, its fields. */
  createPacketWrapper(
    type: PacketType | number | null,
    content: PacketContent | null,
    connection: UserConnection,
  ): PacketWrapper {
    return new PacketWrapper(type, content ?? Buffer.alloc(0), connection)
  }

  /** With no lists it sends every packet of its version; with them, those packets alone. */
  createPacketTransformer<Input extends VersionOrNumber>(
    inputVersion: Input,
    clientboundTypes?: readonly PacketType[] | null,
    serverboundTypes?: readonly PacketType[] | null,
  ): VersionedPacketTransformer<FieldTypesOf<Input>> {
    const version = this.versions.require(inputVersion)
    const find: PacketFinder = (direction, name) => this.getBaseProtocol().findPacketType(version, direction, name)
    return new VersionedPacketTransformer(version, find, clientboundTypes, serverboundTypes)
  }

  private admit(versionOrNumber: VersionOrNumber): Version {
    const version = this.versions.require(versionOrNumber)
    this.versions.add(version)
    return version
  }
}

function integerFrom(min: number, value: number, what: string): number {
  if (Number.isInteger(value) && value >= min) return value
  throw new RangeError(`${what} must be an integer of at least ${min}; got ${value}`)
}
