import { messageOf, Version, type Direction, type PacketType, type VersionType } from '@viahost/core'
import { Reader, RejectedMessage, SpadesCodecError, Writer } from './codec/bytes'
import { u8 } from './codec/fields'
import { LAYOUTS, type Layout, type Layouts, type SpadesPackets, type SpadesVersionName } from './codec/layouts'

const RELEASE: VersionType = { name: 'Ace of Spades', rank: 0 }
const PROPOSAL: VersionType = { name: 'Ace of Spades chat proposal', rank: 1 }

export interface PacketInfo extends PacketType, Layout {}

export type PacketName<Name extends SpadesVersionName, Way extends Direction> = keyof SpadesPackets<Name>[Way] & string

/** Any one packet of a version and direction; its name tells the type of its fields. */
export type SpadesPacket<Name extends SpadesVersionName, Way extends Direction> = {
  [Key in PacketName<Name, Way>]: { name: Key; fields: SpadesPackets<Name>[Way][Key] }
}[PacketName<Name, Way>]

function inPacket({ version, direction, name }: PacketInfo, cause: unknown): Error {
  const Kind = cause instanceof RejectedMessage ? RejectedMessage : SpadesCodecError
  return new Kind(`${version.name} ${direction} ${name}: ${messageOf(cause)}`)
}

/** Bytes behind the last field are ignored, as the game's own programs ignore them. */
export function decodePacket(packet: PacketInfo, bytes: Buffer): object {
  try {
    return packet.codec.read(new Reader(bytes, 1))
  } catch (error) {
    throw inPacket(packet, error)
  }
}

export function encodePacket(packet: PacketInfo, fields: object): Buffer {
  const writer = new Writer()
  try {
    u8.write(writer, packet.id)
    packet.codec.write(writer, fields)
  } catch (error) {
    throw inPacket(packet, error)
  }
  return writer.finish()
}

export class SpadesVersion<Name extends SpadesVersionName = SpadesVersionName> extends Version {
  static readonly v0_75 = new SpadesVersion(RELEASE, 3, '0.75', 3)
  static readonly v0_76 = new SpadesVersion(RELEASE, 4, '0.76', 4)
  static readonly chatR1 = new SpadesVersion(PROPOSAL, 1, 'chat-r1', 3)
  static readonly chatR2 = new SpadesVersion(PROPOSAL, 2, 'chat-r2', 3)

  declare readonly name: Name
  /** Never set: it tells the compiler the fields that a packet transformer takes. */
  declare readonly fieldsByVersion?: { [Each in SpadesVersionName]: SpadesPackets<Each> }
  private readonly byId: Record<Direction, PacketInfo[]> = { clientbound: [], serverbound: [] }
  private readonly byName = { clientbound: new Map<string, PacketInfo>(), serverbound: new Map<string, PacketInfo>() }

  private constructor(
    type: VersionType,
    version: number,
    name: Name,
    /** What a client sends as it connects. The proposal has no number of its own, and uses 0.75's. */
    readonly connectData: number,
  ) {
    super(type, version, name)
    const layouts: Layouts = LAYOUTS[name]
    for (const direction of ['clientbound', 'serverbound'] as const) {
      for (const [key, layout] of Object.entries(layouts[direction])) {
        const packet = { ...layout, version: this, direction, state: 'play', name: key }
        this.byName[direction].set(key, (this.byId[direction][layout.id] = packet))
      }
    }
  }

  static all(): SpadesVersion[] {
    return [this.v0_75, this.v0_76, this.chatR1, this.chatR2]
  }

  /** By name, or by the connect data of a release. */
  static find(spelling: string | number): SpadesVersion | null {
    return this.all().find((version) => version.isSpelled(String(spelling))) ?? null
  }

  override isSpelled(spelling: string): boolean {
    return this.type === RELEASE ? super.isSpelled(spelling) : spelling === this.name
  }

  /** The whole packet, with its id. */
  encode<Way extends Direction, Key extends PacketName<Name, Way>>(
    direction: Way,
    name: Key,
    fields: SpadesPackets<Name>[Way][Key],
  ): Buffer {
    return encodePacket(this.requirePacket(direction, name), fields as object)
  }

  /** Null for an id that this version does not define. */
  decode<Way extends Direction>(direction: Way, bytes: Buffer): SpadesPacket<Name, Way> | null {
    if (bytes.length === 0) throw new SpadesCodecError('A packet cannot be empty')
    const packet = this.packetById(direction, bytes[0])
    return packet ? ({ name: packet.name, fields: decodePacket(packet, bytes) } as SpadesPacket<Name, Way>) : null
  }

  /** @internal */
  packetById(direction: Direction, id: number): PacketInfo | undefined {
    return this.byId[direction][id]
  }

  /** @internal */
  packetByName(direction: Direction, name: string): PacketInfo | undefined {
    return this.byName[direction].get(name)
  }

  /** @internal */
  requirePacket(direction: Direction, name: string): PacketInfo {
    const packet = this.packetByName(direction, name)
    if (packet) return packet
    throw new RangeError(`${this.name} has no ${direction} packet "${name}"`)
  }
}
