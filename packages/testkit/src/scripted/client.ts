import { createHash } from 'node:crypto'
import { V, type VersionLike } from '../game/versions'
import type { JudgeOptions } from '../judge/judge'
import { StrictClient } from '../judge/strict-peers'
import { LAST_SEEN_WINDOW, lastSeenChecksum } from '../rules/chat'
import type { Params } from '../schema/codec'
import { brandPayload } from './contents'
import { ScriptedPeer, type Script, type ScriptOptions } from './peer'

export interface ScriptedClientOptions extends ScriptOptions, JudgeOptions {
  username?: string
}

const AXES = ['x', 'y', 'z', 'yaw', 'pitch'] as const
const MAX_UNACKNOWLEDGED_MESSAGES = 64
const [PACK_LOADED, PACK_ACCEPTED, PACK_DOWNLOADED] = [0, 3, 4]

export function offlineUuid(username: string): string {
  const bytes = createHash('md5').update(`OfflinePlayer:${username}`).digest()
  bytes[6] = (bytes[6] & 0x0f) | 0x30
  bytes[8] = (bytes[8] & 0x3f) | 0x80
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

/** A client that answers as vanilla does, in vanilla's order. It has no clock: a test calls `tick` for each tick. */
export class ScriptedClient extends ScriptedPeer<StrictClient> {
  readonly username: string
  readonly position = { x: 0, y: 0, z: 0, yaw: 0, pitch: 0 }
  private loading: 'no' | 'awaiting the server' | 'awaiting a chunk' = 'no'
  private lastSeen: Buffer[] = []
  private unacknowledged = 0

  constructor(version: VersionLike, options: ScriptedClientOptions = {}) {
    super(new StrictClient(version, options), options)
    this.username = options.username ?? 'Scripted'
  }

  /** Sends the handshake and the login start; the script does the rest. */
  join(serverHost = 'localhost', serverPort = 25565): void {
    this.uninterrupted(() => {
      this.send('set_protocol', { protocolVersion: this.version.protocol, serverHost, serverPort, nextState: 2 })
      this.send('login_start', { username: this.username, playerUUID: offlineUuid(this.username) })
    })
  }

  requestStatus(serverHost = 'localhost', serverPort = 25565): void {
    this.uninterrupted(() => {
      this.send('set_protocol', { protocolVersion: this.version.protocol, serverHost, serverPort, nextState: 1 })
      this.send('ping_start')
    })
  }

  /** Reports the position, moved if a change is given, and ends the tick. */
  tick(change: Partial<ScriptedClient['position']> = {}): void {
    Object.assign(this.position, change)
    this.uninterrupted(() => {
      this.sendPosition(true)
      if (this.canSend('tick_end')) this.send('tick_end')
    })
  }

  /** Sends unsigned chat, or a command if the text starts with a slash. */
  chat(text: string): void {
    if (this.version.protocol < V.v1_19) return this.send('chat', { message: text })
    const command = text.startsWith('/') ? text.slice(1) : undefined
    if (command !== undefined && this.version.protocol >= V.v1_20_5) return this.send('chat_command', { command })
    const acknowledged = Buffer.alloc(3)
    acknowledged.writeUIntLE(2 ** LAST_SEEN_WINDOW - 2 ** (LAST_SEEN_WINDOW - this.lastSeen.length), 0, 3)
    const offset = this.takeUnacknowledged()
    const fields = {
      ...{ timestamp: BigInt(Date.now()), salt: 0n, acknowledged, checksum: lastSeenChecksum(this.lastSeen) },
      ...(this.version.protocol < V.v1_19_3 && {
        signature: Buffer.alloc(0),
        signedPreview: false,
        previousMessages: [],
      }),
    }
    if (command === undefined) this.send('chat_message', { ...fields, message: text, offset })
    else this.send('chat_command', { ...fields, command, argumentSignatures: [], messageCount: offset })
  }

  protected readonly script: Script = {
    server_info: () => this.send('ping', { time: BigInt(Date.now()) }),
    login_plugin_request: ({ messageId }) => this.send('login_plugin_response', { messageId }),
    cookie_request: ({ cookie }) => this.send('cookie_response', { key: cookie }),
    success: () => {
      if (this.version.protocol < V.v1_20_2) return
      this.send('login_acknowledged')
      this.sendBrand()
      this.sendSettings()
    },
    select_known_packs: ({ packs }) => {
      const isOwn = ({ id, version }: Params): boolean => id === 'core' && this.version.releases.includes(version)
      this.send('select_known_packs', { packs: packs.filter(isOwn) })
    },
    code_of_conduct: () => this.send('accept_code_of_conduct'),
    finish_configuration: () => this.send('finish_configuration'),
    start_configuration: () => {
      if (this.unacknowledged > 0) this.send('message_acknowledgement', { count: this.takeUnacknowledged() })
      this.send('configuration_acknowledged')
    },
    keep_alive: ({ keepAliveId }) => this.send('keep_alive', { keepAliveId }),
    'configuration.ping': ({ id }) => this.send('pong', { id }),
    'play.ping': ({ id }) => this.send('pong', { id }),
    resource_pack_send: ({ hash }) => this.loadPack(undefined, hash),
    add_resource_pack: ({ uuid }) => this.loadPack(uuid),
    login: () => {
      this.loading = 'awaiting the server'
      this.lastSeen = []
      this.unacknowledged = 0
      if (this.version.protocol >= V.v1_20_2) return
      this.sendSettings()
      this.sendBrand()
    },
    respawn: () => (this.loading = 'awaiting the server'),
    game_state_change: ({ reason }) => {
      if (reason === 'level_chunks_load_start' && this.loading !== 'no') this.loading = 'awaiting a chunk'
      this.closeLoadingScreen()
    },
    map_chunk: () => this.closeLoadingScreen(),
    chunk_batch_finished: () => this.send('chunk_batch_received', { chunksPerTick: 9 }),
    transaction: (params) => params.accepted || this.send('transaction', { ...params, accepted: true }),
    position: (params) => this.acceptTeleport(params),
    player_chat: ({ signature }) => {
      if (this.version.protocol < V.v1_19_3 || !signature || this.lastSeen.at(-1)?.equals(signature)) return
      this.lastSeen = [...this.lastSeen, signature].slice(-LAST_SEEN_WINDOW)
      if (++this.unacknowledged <= MAX_UNACKNOWLEDGED_MESSAGES) return
      this.send('message_acknowledgement', { count: this.takeUnacknowledged() })
    },
  }

  private takeUnacknowledged(): number {
    const count = this.unacknowledged
    this.unacknowledged = 0
    return count
  }

  private acceptTeleport(params: Params): void {
    const { flags, teleportId } = params
    AXES.forEach((axis, bit) => {
      const relative = typeof flags === 'number' ? (flags >> bit) & 1 : flags[axis]
      this.position[axis] = params[axis] + (relative ? this.position[axis] : 0)
    })
    const positionFirst = this.version.protocol === V.v1_21_2
    if (positionFirst) this.sendPosition(false)
    if (this.canSend('teleport_confirm')) this.send('teleport_confirm', { teleportId })
    if (!positionFirst) this.sendPosition(false)
    this.closeLoadingScreen()
  }

  private closeLoadingScreen(): void {
    const { x, z } = this.position
    if (this.loading !== 'awaiting a chunk' || !this.judge.chunk(Math.floor(x / 16), Math.floor(z / 16))) return
    this.loading = 'no'
    if (this.canSend('player_loaded')) this.send('player_loaded')
  }

  private loadPack(uuid?: string, hash?: string): void {
    const results = uuid ? [PACK_ACCEPTED, PACK_DOWNLOADED, PACK_LOADED] : [PACK_ACCEPTED, PACK_LOADED]
    for (const result of results) this.send('resource_pack_receive', { uuid, hash, result })
  }

  private sendPosition(onGround: boolean): void {
    this.send('position_look', { ...this.position, onGround, flags: { onGround } })
  }

  private sendBrand(): void {
    this.send('custom_payload', brandPayload(this.version.protocol, 'vanilla'))
  }

  private sendSettings(): void {
    this.send('settings', {
      locale: this.version.protocol < V.v1_11 ? 'en_US' : 'en_us',
      viewDistance: 12,
      chatFlags: 0,
      chatColors: true,
      skinParts: 127,
      mainHand: 1,
      disableTextFiltering: true,
      enableTextFiltering: false,
      enableServerListing: true,
      particleStatus: 'all',
    })
  }
}
