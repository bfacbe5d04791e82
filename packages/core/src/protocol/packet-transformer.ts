import type { UserConnection } from '../connection/user-connection'
import { messageOf } from '../logger'
import type { Direction, PacketContent, PacketType, RawBody, SendOptions } from '../translator'
import type { Version } from '../version'

/** For each direction, the fields of each packet by name. */
export type FieldTypes = Record<Direction, object>
type Untyped = Record<Direction, Record<string, object>>

/** The field types that a game has declared for a version, if it has. */
export type FieldTypesOf<Input> = Input extends { name: infer Name; fieldsByVersion?: infer Table }
  ? Name extends keyof Table
    ? Table[Name] & FieldTypes
    : Untyped
  : Untyped

export type Recipients = UserConnection | Iterable<UserConnection>

/** What a transformer needs to know of its game. */
export type PacketFinder = (direction: Direction, name: string) => PacketType

/**
 * With one connection, an error goes to the caller as it is. With several, all are tried first, so that one player's
 * version does not cost the others their packet.
 */
export function sendToEach(
  recipients: Recipients,
  type: PacketType,
  content: PacketContent,
  options?: SendOptions,
): void {
  if (!(Symbol.iterator in recipients)) return recipients.send(type, content, options)
  const failures: Error[] = []
  for (const connection of [...recipients]) {
    try {
      connection.send(type, content, options)
    } catch (cause) {
      failures.push(new Error(`${connection.toString()}: ${messageOf(cause)}`, { cause }))
    }
  }
  if (failures.length === 0) return
  const others = failures.length > 1 ? ` (and to ${failures.length - 1} more)` : ''
  throw new AggregateError(failures, `Could not send ${type.name} to ${failures[0].message}${others}`)
}

/** Sends packets that are written in one version to connections of any version. */
export class VersionedPacketTransformer<Fields extends FieldTypes = Untyped> {
  /** Null for all of the version's. */
  private readonly types: readonly PacketType[] | null

  /** @internal */
  constructor(
    readonly inputVersion: Version,
    private readonly find: PacketFinder,
    clientboundTypes?: readonly PacketType[] | null,
    serverboundTypes?: readonly PacketType[] | null,
  ) {
    const isOpen = clientboundTypes === undefined && serverboundTypes === undefined
    if (!isOpen && !clientboundTypes && !serverboundTypes) {
      throw new TypeError('A packet transformer needs clientbound or serverbound packet types; both are null')
    }
    const listed = [...this.checked(clientboundTypes, 'clientbound'), ...this.checked(serverboundTypes, 'serverbound')]
    this.types = isOpen ? null : listed
  }

  /** A name stands for a clientbound packet. A type goes to the client or to the server, as its direction says. */
  send<Name extends keyof Fields['clientbound'] & string>(
    to: Recipients,
    name: Name,
    content: Fields['clientbound'][Name] | RawBody,
    options?: SendOptions,
  ): void
  send(to: Recipients, type: PacketType, content: PacketContent, options?: SendOptions): void
  send(to: Recipients, packet: PacketType | string, content: PacketContent, options?: SendOptions): void {
    const type = typeof packet === 'string' ? this.find('clientbound', packet) : packet
    const isKnown = this.types?.some((known) => samePacket(known, type)) ?? type.version === this.inputVersion
    if (!isKnown) throw new TypeError(`${describe(type)} is not among this transformer's packet types`)
    sendToEach(to, type, content, options)
  }

  /** Sends a serverbound packet in the name of each player. */
  sendToServer<Name extends keyof Fields['serverbound'] & string>(
    from: Recipients,
    name: Name,
    content: Fields['serverbound'][Name] | RawBody,
    options?: SendOptions,
  ): void {
    this.send(from, this.find('serverbound', name), content as PacketContent, options)
  }

  private checked(types: readonly PacketType[] | null | undefined, direction: Direction): readonly PacketType[] {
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
