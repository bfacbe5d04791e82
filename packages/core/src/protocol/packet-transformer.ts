import type { UserConnection } from '../connection/user-connection'
import type { Direction, PacketType } from '../translator'
import type { Version } from '../version'

/** Sends packets that are written in one version to connections of any version. */
export class VersionedPacketTransformer {
  private readonly types: readonly PacketType[]

  /** @internal */
  constructor(
    readonly inputVersion: Version,
    clientboundTypes: readonly PacketType[] | null,
    serverboundTypes: readonly PacketType[] | null,
  ) {
    if (!clientboundTypes && !serverboundTypes) {
      throw new TypeError('A packet transformer needs clientbound or serverbound packet types; both are null')
    }
    this.types = [...this.checked(clientboundTypes, 'clientbound'), ...this.checked(serverboundTypes, 'serverbound')]
  }

  /** Sends to the client or to the server, as the type's direction says. */
  send(connection: UserConnection, type: PacketType, body: Buffer): void {
    if (!this.types.some((known) => samePacket(known, type))) {
      throw new TypeError(`${describe(type)} is not among this transformer's packet types`)
    }
    connection.send(type, body)
  }

  private checked(types: readonly PacketType[] | null, direction: Direction): readonly PacketType[] {
    if (!types) return []
    if (types.length === 0) throw new TypeError(`The list of ${direction} packet types is empty; pass null for none`)
    const stray = types.find((type) => type.version !== this.inputVersion || type.direction !== direction)
    if (stray) throw new TypeError(`${describe(stray)} is not a ${direction} packet of ${this.inputVersion.name}`)
    return types
  }
}

function samePacket(a: PacketType, b: PacketType): boolean {
  return a.id === b.id && a.state === b.state && a.direction === b.direction && a.version === b.version
}

function describe(type: PacketType): string {
  return `${type.name} (${type.version.name}, ${type.state}, ${type.direction})`
}
