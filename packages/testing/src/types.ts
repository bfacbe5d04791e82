import type { EnableListener, Logger, Version, ViaManager } from '@viahost/core'

/** `Link` is what a peer holds of a connection: a byte stream for Minecraft, a peer of datagrams for another game. */
export interface PlatformSetup<Link> {
  /** The versions of the suite's clients and of its server. */
  readonly clientVersion: Version
  readonly serverVersion: Version
  /** To be enabled in the host, along with the game. */
  readonly addons: readonly EnableListener[]
  readonly createLogger: (name: string) => Logger
  /** An empty folder, which is removed after the check. */
  readonly dataFolder: string
  /** Plays the server on a connection. Call it for each one that the platform makes to its server. */
  readonly serve: (link: Link) => void
}

export interface RunningPlatform<Link> {
  readonly manager: ViaManager
  /** Opens a connection to the platform as a client would. */
  connect(): Link | Promise<Link>
  /** Stops the platform as its user would, and whatever `start` put around it. */
  close(): Promise<void>
}

export interface PlatformUnderTest<Link> {
  /** Called anew for each check. */
  start(setup: PlatformSetup<Link>): Promise<RunningPlatform<Link>>
  /** What bounds the queue to a peer that does not read. Datagrams cannot hold their sender back, as streams do. */
  readonly slowReader?: 'holds the sender back' | 'is disconnected'
  /** How long to wait for each thing that must happen; 10 seconds by default. */
  readonly timeoutMs?: number
}

export interface ContractCheck {
  readonly name: string
  /** Rejects with what the platform did wrong. Run one at a time: a check watches the process's sockets and timers. */
  run(): Promise<void>
}

export interface PeerEvents {
  /** The peer is in the game. A server that is only asked for its status never is. */
  joined(): void
  message(payload: Buffer): void
  /** A client was told why it must leave. */
  kicked(reason: string): void
  closed(): void
  /** The peer got something that is not of its own version. */
  failed(problem: string): void
}

export interface Peer {
  /** Sends a packet that the other end's version cannot read untranslated. Resolves when the link takes more. */
  send(payload: Buffer): Promise<void>
  setReading(reading: boolean): void
  /** Sends what no version can read. */
  sendGarbage(): void
  /** Closes the link once what was sent has left. */
  hangUp(): void
  /** Releases the link now. */
  destroy(): void
}

export interface ServerPeer extends Peer {
  /** Kicks the client, hangs up, and returns the reason as the client must learn it. */
  kick(): string
}

/** All that the suite knows of a game. */
export interface GameDriver<Link> {
  readonly clientVersion: Version
  readonly serverVersion: Version
  /** The largest payload that both peers can send. */
  readonly maxPayloadBytes: number
  /** Whether a server can turn compression on in the middle of a connection. */
  readonly compressesLate: boolean
  /** Starts to join at once. */
  client(link: Link, events: PeerEvents): Peer
  server(link: Link, events: PeerEvents, options: { readonly compress: boolean }): ServerPeer
}
