import type { UserConnection } from '../connection/user-connection'
import type { ViaManager } from '../host/via-manager'
import type { Class } from '../key'
import type { Direction, PacketSink, PacketType, Translator } from '../translator'
import type { Version } from '../version'

/** An instance names itself; a class names all its instances. */
export type ProtocolKey<T extends Protocol = Protocol> = Class<T> | T

/** A unit of translation. One instance may serve several managers, so it keeps no state of theirs. */
export abstract class Protocol {
  readonly name: string
  /** The protocol whose mapping data must have loaded before this one's. */
  readonly mappingDependency?: ProtocolKey

  constructor(name?: string) {
    this.name = name ?? new.target.name
  }

  isBaseProtocol(): boolean {
    return false
  }

  /** Runs once for each manager that this is registered with. */
  initialize(_manager: ViaManager): void {}

  /** Runs asynchronously after registration. A boot waits for it. */
  loadMappingData?(): void | Promise<void>
}

/** A game's entry point: it reads the first packets of every connection. */
export abstract class HandshakeProtocol extends Protocol {
  override isBaseProtocol(): boolean {
    return true
  }

  abstract createTranslator(connection: UserConnection, sink: PacketSink): Translator

  /** Throws if the version has no such packet. A game that names its packets overrides this. */
  findPacketType(version: Version, direction: Direction, name: string): PacketType {
    throw new RangeError(`${version.name} has no ${direction} packet "${name}"`)
  }

  /** The bytes in front of a packet's body. A variable-length integer, unless the game overrides it. */
  encodePacketId(id: number): Buffer {
    const bytes: number[] = []
    let rest = id
    for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80)
    return Buffer.from([...bytes, rest])
  }
}

export function keysOverlap(a: ProtocolKey, b: ProtocolKey): boolean {
  return a === b || (typeof a === 'function' && b instanceof a) || (typeof b === 'function' && a instanceof b)
}
