/** In milliseconds. */
export interface RelayTimeouts {
  /** From the client's arrival to the end of its handshake. */
  readonly handshake: number
  /** From the handshake to login success, or to the end of a server list ping. */
  readonly login: number
  /** For finding the backend's version, and again for connecting to it. */
  readonly connect: number
  /** Silence from either peer, counted only while we are reading from it. */
  readonly read: number
  /** How long we wait, with one peer unread, for the other to catch up. */
  readonly stall: number
}

export const DEFAULT_TIMEOUTS: RelayTimeouts = {
  handshake: 10_000,
  login: 30_000,
  connect: 5_000,
  read: 30_000,
  stall: 60_000,
}

export const DEFAULT_COMPRESSION_THRESHOLD = 256

/** With more than this unsent to one peer we stop reading from the other, until it is down to the low mark. */
export const HIGH_WATERMARK_BYTES = 2 * 1024 * 1024
export const LOW_WATERMARK_BYTES = 1024 * 1024
/** Steps and addons write whether or not anyone is read, so the watermarks alone do not bound the queue. */
export const MAX_UNSENT_BYTES = 16 * 1024 * 1024

/** A host name of 255 characters at three bytes each, and the other fields. */
export const MAX_HANDSHAKE_FRAME_BYTES = 1024
/** Inside a server, a proxy in front may add a profile to the host name, up to a string's 32,767 characters. */
export const MAX_FORWARDED_HANDSHAKE_FRAME_BYTES = 3 * 32_767 + 16
/** The ping: an id and a long. */
export const MAX_STATUS_FRAME_BYTES = 9
/** Holds a 1.19 login start with its key and signature, or a cookie of 5 KiB. */
export const MAX_LOGIN_FRAME_BYTES = 8 * 1024
/** Vanilla's 1 MiB for the answer to a login query, and its header. Allowed once the server has asked one. */
export const MAX_LOGIN_ANSWER_FRAME_BYTES = 1024 * 1024 + 16
/** 32,767 characters of JSON at three bytes each, and their header. */
export const MAX_STATUS_RESPONSE_FRAME_BYTES = 3 * 32_767 + 4

/** How long a peer has to take our last bytes and hang up. */
export const LINGER_MS = 10_000
/** How long a step may go on holding the kick of a backend that has left. */
export const HELD_KICK_WAIT_MS = 3_000
/** The two oldest pings are also how a handshake can begin, and only silence tells them from it. */
export const LEGACY_PING_WAIT_MS = 300
