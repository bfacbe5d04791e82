import type { Version } from './version'

export type Direction = 'clientbound' | 'serverbound'

/** Takes finished packets (id and body, unframed) onward, past the Via handlers. */
export type PacketSink = Record<Direction, (packet: Buffer) => void>

/** A game's translation of one connection. The Via handlers feed it, and it writes to their sink. */
export interface Translator {
  /** Takes one packet in its sender's version. Throws if the connection cannot go on. */
  translate(direction: Direction, packet: Buffer): void
  /** Sends a packet that is written in `version` to the peer that `direction` points at, translating as needed. */
  sendAs(version: Version, direction: Direction, type: PacketType, body: Buffer): void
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
