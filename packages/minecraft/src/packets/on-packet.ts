import type { Direction, PacketEvent, PacketType, Side, ViaManager } from '@viahost/core'
import type { Packets } from '../generated/packets'
import type { VersionName } from '../step'
import type { PacketInfo } from '../version-data'
import { ProtocolVersion } from '../versions'
import { checkDirection, checkOneOf, findPacket, hintFor, requirePacket, versionOf } from './names'
import type { MinecraftPacketEvent } from './packet-event'

export interface PacketFilter<
  Way extends Direction = Direction,
  Key extends string = string,
  Name extends VersionName = VersionName,
> {
  readonly direction: Way
  /** Every packet of the direction, if left out. */
  readonly name?: Key
  /** `server`, the default, shows packets in the server's version; `client` in each player's. */
  readonly side?: Side
  /** Only packets that are laid out as in this version, which gives `fields` its type. */
  readonly version?: ProtocolVersion<Name>
}

/** A packet's fields in each of the versions that have it. */
type FieldsIn<Name extends VersionName, Way extends Direction, Key> = Name extends unknown
  ? Key extends keyof Packets[Name][Way]
    ? Packets[Name][Way][Key]
    : never
  : never

export type PacketFields<Way extends Direction, Key extends string, Name extends VersionName = VersionName> = [
  FieldsIn<Name, Way, Key>,
] extends [never]
  ? Record<string, unknown>
  : FieldsIn<Name, Way, Key>

function checkKnown(direction: Direction, name: string): void {
  const versions = ProtocolVersion.getProtocols().toReversed()
  if (versions.some((version) => findPacket(version, direction, name))) return
  throw new RangeError(`No version has a ${direction} packet "${name}"${hintFor(versions[0], direction, name)}`)
}

/** Listens to packets on all of a host's connections. Returns the way to stop. */
export function onPacket<Way extends Direction, Key extends string = string, Name extends VersionName = VersionName>(
  manager: ViaManager,
  { direction, name, side = 'server', version }: PacketFilter<Way, Key, Name>,
  listener: (event: MinecraftPacketEvent<PacketFields<Way, Key, Name>>) => unknown,
): () => void {
  checkDirection(direction)
  checkOneOf('side', side, ['server', 'client'])
  const typedBy = version === undefined ? null : versionOf(version)
  if (name !== undefined && typedBy) requirePacket(typedBy, direction, name)
  else if (name !== undefined) checkKnown(direction, name)

  function matches(type: PacketType): boolean {
    if (type.direction !== direction || !(type.version instanceof ProtocolVersion)) return false
    if (name !== undefined && findPacket(type.version, direction, name) !== type) return false
    const { key, layoutId } = type as PacketInfo
    return !typedBy || typedBy.data.packetByKey(direction, key)?.layoutId === layoutId
  }
  return manager.getPacketEvents().on({ side, matches }, listener as (event: PacketEvent) => unknown)
}
