import type { Direction, UserConnection } from '@viahost/core'
import type { ClassicChat } from '../codec/chat'
import type { SpadesPackets } from '../codec/layouts'
import type { SpadesVersion } from '../versions'

/** What is known of a connection's client, or of its server. */
export class End {
  /** The id that the server has given this client. */
  playerId: number | null = null
  /** Whether it is known to read UTF-8 behind 0xFF. */
  takesUtf8 = false
  /** The ids that it has listed. */
  extensions: ReadonlySet<number> = new Set()

  constructor(readonly version: SpadesVersion) {}
}

export interface Ends {
  readonly client: End
  readonly server: End
}

export function negotiated({ client, server }: Ends, extension: number): boolean {
  return client.extensions.has(extension) && server.extensions.has(extension)
}

type Classic = SpadesPackets<'0.75'>
type Tracked = Ends & { readonly connection: UserConnection }
type Trackers<Way extends Direction> = {
  [Name in keyof Classic[Way]]?: (fields: Classic[Way][Name], known: Tracked) => unknown
}

const OPENSPADES = 'o'

function noteExtensions(end: End, { extensions }: Classic[Direction]['extension_info']): void {
  end.extensions = new Set(extensions.map(({ id }) => id))
}

function noteEncoding(end: End, { utf8 }: ClassicChat): void {
  if (utf8) end.takesUtf8 = true
}

const TRACKERS: { [Way in Direction]: Trackers<Way> } = {
  clientbound: {
    state_data: ({ playerId }, { client }) => (client.playerId = playerId),
    chat_message: (chat, { server }) => noteEncoding(server, chat),
    extension_info: (info, { server }) => noteExtensions(server, info),
    // These are OpenSpades' own packets, so a server that sends them was written with it in mind.
    handshake_init: (_, { server }) => (server.takesUtf8 = true),
    version_get: (_, { server }) => (server.takesUtf8 = true),
  },
  serverbound: {
    existing_player({ name }, { connection }) {
      connection.username ??= name
      connection.markJoined()
    },
    chat_message: (chat, { client }) => noteEncoding(client, chat),
    extension_info: (info, { client }) => noteExtensions(client, info),
    version_response: (response, { client }) => (client.takesUtf8 ||= response.client === OPENSPADES),
  },
}

export type Tracker = (fields: object, known: Tracked) => unknown

export function trackerOf(direction: Direction, name: string): Tracker | undefined {
  return (TRACKERS[direction] as Record<string, Tracker | undefined>)[name]
}
