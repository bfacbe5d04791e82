import type { Version } from './version'

export type Direction = 'clientbound' | 'serverbound'

/** Takes finished packets (id and body, unframed) onward, past the Via handlers. */
export type PacketSink = Record<Direction, (packet: Buffer) => void>

/** A packet's body without its id: bytes, or a game's buffer type. */
export type RawBody = Uint8Array | { toBuffer(): Buffer }

/** A packet's body, or its fields by name. */
export type PacketContent = RawBody | object

export interface SendOptions {
  /** False keeps the packet from the packet listeners. */
  readonly event?: boolean
}

/** Null where the content is fields. */
export function bytesOf(content: PacketContent): Buffer | null {
  if (ArrayBuffer.isView(content)) return Buffer.from(content.buffer, content.byteOffset, content.byteLength)
  return 'toBuffer' in content && typeof content.toBuffer === 'function' ? (content.toBuffer() as Buffer) : null
}

/** A game's translation of one connection. The Via handlers feed it, and it writes to their sink. */
export interface Translator {
  /** Takes one packet in its sender's version. Throws if the connection cannot go on. */
  translate(direction: Direction, packet: Buffer): void
  /** Sends a packet that is written in `version` to the peer that `direction` points at, translating as needed. */
  sendAs(
    version: Version,
    direction: Direction,
    type: PacketType,
    content: Buffer | object,
    options?: SendOptions,
  ): void
  /** Sends bytes on a named channel, in a game that has those. */
  sendCustomPayload?(direction: Direction, channel: string, data: Buffer): void
  /** Tells the client why it is being disconnected, if its state has a packet for that. */
  kick(reason: string): void
  /** Releases timers and queues; called once, when the connection closes. */
  close(): void
}

/** A packet of one version. */
export interface PacketType {
  readonly version: Version
  readonly direction: Direction
  readonly state: string
  readonly id: number
  readonly name: string
}
