/** The numbers that a server gives with a disconnect. */
export const DisconnectReason = {
  unknown: 0,
  banned: 1,
  tooManyConnections: 2,
  wrongVersion: 3,
  serverFull: 4,
  kicked: 10,
} as const

/** How one packet travels. */
export interface Delivery {
  readonly channel: number
  /** `unreliable` packets may be lost, and `unsequenced` ones may also overtake. A long one of either is sent reliably. */
  readonly mode: 'reliable' | 'unreliable' | 'unsequenced' | 'unreliable-fragments'
}

export const RELIABLY: Delivery = { channel: 0, mode: 'reliable' }

export interface LinkEvents {
  packet(bytes: Buffer, delivery: Delivery): void
  /** The other end has left, with this number. */
  closed(reason: number): void
  /** The other end broke a limit or cannot be reached. Nothing more comes, and the link waits to be closed. */
  failed(problem: string): void
}

/** A connection that carries whole packets. */
export interface PacketLink {
  readonly channels: number
  /** Nothing happens on a link until the call that handed it over has returned. */
  listen(events: LinkEvents): void
  send(bytes: Buffer, delivery: Delivery): void
  /** Leaves once what was sent has arrived. No event follows. */
  close(reason: number): void
}
