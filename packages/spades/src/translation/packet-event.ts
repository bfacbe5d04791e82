import { isDeepStrictEqual } from 'node:util'
import type { Direction, PacketEvent, Side, UserConnection, ViaManager } from '@viahost/core'
import type { SpadesPackets, SpadesVersionName } from '../codec/layouts'
import { decodePacket, encodePacket, type PacketInfo, type PacketName, type SpadesVersion } from '../versions'

/** A packet on its way. Change `fields` in place, or assign to it. */
export interface SpadesPacketEvent<Fields = object> extends PacketEvent {
  fields: Fields
}

export class InterceptedPacket implements SpadesPacketEvent {
  cancelled = false
  private open: object | null = null

  constructor(
    readonly connection: UserConnection,
    readonly type: PacketInfo,
    /** The original Buffer until something differs. */
    public bytes: Buffer,
  ) {}

  get fields(): object {
    return (this.open ??= decodePacket(this.type, this.bytes))
  }

  set fields(fields: object) {
    this.open = fields
  }

  cancel(): void {
    this.cancelled = true
  }

  /** Runs one listener. If it throws, or leaves fields that do not fit, its changes are taken back. */
  readonly transact = (listener: () => void): void => {
    try {
      listener()
      const { open, type } = this
      if (!open || this.cancelled || isDeepStrictEqual(open, decodePacket(type, this.bytes))) return
      this.bytes = encodePacket(type, open)
    } finally {
      this.open = null
    }
  }
}

export interface SpadesPacketSelector<Name extends SpadesVersionName, Way extends Direction, Key extends string> {
  /** Only connections whose end on `side` has this version are seen. */
  readonly version: SpadesVersion<Name>
  readonly direction: Way
  readonly name: Key
  /** Whose view of the traffic: the server's by default. */
  readonly side?: Side
}

/** Returns the way to stop listening. */
export function onSpadesPacket<
  Name extends SpadesVersionName,
  Way extends Direction,
  Key extends PacketName<Name, Way>,
>(
  manager: ViaManager,
  { version, direction, name, side = 'server' }: SpadesPacketSelector<Name, Way, Key>,
  listener: (event: SpadesPacketEvent<SpadesPackets<Name>[Way][Key]>) => unknown,
): () => void {
  const packet = version.requirePacket(direction, name)
  const selector = { side, matches: (type: object) => type === packet }
  return manager.getPacketEvents().on(selector, listener as (event: PacketEvent) => unknown)
}
