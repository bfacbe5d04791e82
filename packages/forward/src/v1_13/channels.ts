import { drop } from '@viahost/core'
import { ProtocolVersion, Reader, step, type Clientbound, type FromServer } from '@viahost/minecraft'
import { isIdentifier } from '../shared/identifiers'

const { v1_12_2, v1_13 } = ProtocolVersion

type Payload = Clientbound<'1.13', 'custom_payload'>

const RENAMED: [old: string, now: string][] = [
  ['MC|Brand', 'minecraft:brand'],
  ['REGISTER', 'minecraft:register'],
  ['UNREGISTER', 'minecraft:unregister'],
  ['BungeeCord', 'bungeecord:main'],
]
const NEW_NAMES = new Map(RENAMED)
const OLD_NAMES = new Map(RENAMED.map(([old, now]) => [now, old]))

/** Older servers kick for a longer name. */
export const MAX_OLD_CHANNEL_LENGTH = 20
/** Bukkit lets a client register 128. Further ones still reach the client, but it cannot answer on them. */
export const MAX_REMEMBERED_CHANNELS = 256

/** One connection's channel names. Each method gives null for a channel that the other side cannot have. */
class Channels {
  private readonly originals = new Map<string, string>()

  readonly forClient = (old: string): string | null => {
    const known = NEW_NAMES.get(old)
    if (known) return known
    // The game's own channels became packets, which their features send.
    if (old === '' || old.startsWith('MC|')) return null
    if (/.:./.test(old) && isIdentifier(old)) return old
    if (old.length > MAX_OLD_CHANNEL_LENGTH) return null
    const name = `legacy:${old.toLowerCase().replace(/[^a-z0-9_./-]/g, '')}`
    if (this.originals.size < MAX_REMEMBERED_CHANNELS) this.originals.set(name, old)
    return name
  }

  readonly forServer = (name: string): string | null => {
    const old = OLD_NAMES.get(name) ?? this.originals.get(name) ?? name
    return old.length <= MAX_OLD_CHANNEL_LENGTH ? old : null
  }
}

/** Two channels carry lists of other channels, whose names change too. */
function renamed({ channel, data }: Payload, rename: (name: string) => string | null): Payload | null {
  const name = rename(channel)
  if (name === null) return null
  if (!/^(minecraft:)?(un)?register$/i.test(name)) return { channel: name, data }
  const listed = data
    .toString()
    .split('\0')
    .flatMap((each) => (each && rename(each)) || [])
  return listed.length > 0 ? { channel: name, data: Buffer.from(listed.join('\0')) } : null
}

const CATEGORIES = 'master music record weather block hostile neutral player ambient voice'.split(' ')

/** An empty category or sound stands for all. */
function stopSound(data: Buffer, { server, send }: FromServer<'1.12.2', '1.13'>): null {
  const reader = new Reader(data)
  const source = CATEGORIES.indexOf(reader.string())
  const name = reader.string().toLowerCase()
  if (!isIdentifier(name)) return null
  const sound = name ? server.values.soundName.decode(name, server) : undefined
  return send('stop_sound', { flags: (source >= 0 ? 1 : 0) | (sound ? 2 : 0), source, sound })
}

/** From 1.13 a channel's name is an identifier, and any other ends the connection. */
export const channels = step(v1_12_2, v1_13, {
  state: () => new Channels(),
  clientbound: {
    custom_payload: (packet, context) =>
      packet.channel === 'MC|StopSound' ? stopSound(packet.data, context) : renamed(packet, context.state.forClient),
  },
  serverbound: {
    custom_payload: (packet, { state }) => renamed(packet, state.forServer),
    'login.login_plugin_response': drop('older servers ask nothing during login'),
  },
})
