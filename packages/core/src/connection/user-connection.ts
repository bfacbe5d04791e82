import { JoinEvent, LeaveEvent } from '../events/events'
import type { ViaManager } from '../host/via-manager'
import type { Class, StorageKey } from '../key'
import { messageOf, truncate } from '../logger'
import { bytesOf } from '../translator'
import type { Direction, PacketContent, PacketSink, PacketType, SendOptions, Translator } from '../translator'
import type { Version } from '../version'
import type { Channel, HandlerContext } from './pipeline'

/** An error may quote a peer at any length; the kick that repeats it must still fit in a packet. */
export const MAX_ERROR_KICK_LENGTH = 512

/** One player's connection through a host. Made by `ViaManager.createUserConnection`. */
export class UserConnection {
  // The game's translator sets these four as it learns them.
  clientVersion: Version | null = null
  serverVersion: Version | null = null
  username: string | null = null
  uuid: string | null = null

  /** @internal */
  readonly inboundDirection: Direction
  /** @internal */
  readonly outboundDirection: Direction
  /** @internal Where translated packets go on. The Via handlers set these as they join the pipeline. */
  inboundContext: HandlerContext | null = null
  /** @internal */
  outboundContext: HandlerContext | null = null

  private readonly storage = new Map<object, unknown>()
  private readonly sink: PacketSink
  private createdTranslator: Translator | null = null
  private hasJoined = false
  /** While `kicking`, packets still go out but none is taken in. */
  private state: 'open' | 'kicking' | 'closed' = 'open'

  /** @internal */
  constructor(
    readonly manager: ViaManager,
    readonly channel: Channel,
    /** True where we act as the client, so that inbound packets are clientbound. */
    readonly clientSide: boolean,
    /** Unique within its manager. */
    readonly id: number,
    private readonly onReleased: (connection: UserConnection) => void,
  ) {
    this.inboundDirection = clientSide ? 'clientbound' : 'serverbound'
    this.outboundDirection = clientSide ? 'serverbound' : 'clientbound'
    this.sink = {
      clientbound: (packet) => this.sendRaw('clientbound', packet),
      serverbound: (packet) => this.sendRaw('serverbound', packet),
    }
  }

  get closed(): boolean {
    return this.state === 'closed'
  }

  /** Whether the player has entered the game. */
  get joined(): boolean {
    return this.hasJoined
  }

  /** The game's translator calls this when the player enters the game. The first call fires `JoinEvent`. */
  markJoined(): void {
    if (this.hasJoined || this.state !== 'open') return
    this.hasJoined = true
    this.manager.getEvents().emit(JoinEvent, { connection: this })
  }

  /** The game's translator for this connection, made on first use. */
  get translator(): Translator {
    if (this.createdTranslator) return this.createdTranslator
    if (this.closed) throw new Error(`${this.toString()} closed before it had a translator`)
    const translator = this.manager.getProtocolManager().getBaseProtocol().createTranslator(this, this.sink)
    return (this.createdTranslator = translator)
  }

  get<T>(key: StorageKey<T> | Class<T>): T | null {
    return (this.storage.get(key) as T | undefined) ?? null
  }

  put<T>(key: StorageKey<T> | Class<T>, value: NoInfer<T>): void {
    this.storage.set(key, value)
  }

  has(key: StorageKey<unknown> | Class<unknown>): boolean {
    return this.storage.has(key)
  }

  /** Returns what was stored. */
  remove<T>(key: StorageKey<T> | Class<T>): T | null {
    const value = this.get(key)
    this.storage.delete(key)
    return value
  }

  /** Sends a finished packet (id and body, in its receiver's version) with no translation. */
  sendRaw(direction: Direction, packet: Buffer): void {
    if (this.state === 'closed') return
    if (direction === this.inboundDirection) (this.inboundContext ?? missing('ViaDecodeHandler')).fireInbound(packet)
    else (this.outboundContext ?? missing('ViaEncodeHandler')).write(packet)
  }

  /** Sends a packet written in its type's version, translated for its receiver. Errors go to the caller. */
  send(type: PacketType, content: PacketContent, options?: SendOptions): void {
    if (typeof content !== 'object' || content === null) throw new TypeError(`${type.name} needs a body or fields`)
    if (this.state !== 'open') return
    this.translator.sendAs(type.version, type.direction, type, bytesOf(content) ?? content, options)
  }

  /** Sends bytes to the server on a named channel, in the platform's way if it has one. */
  sendCustomPayload(channel: string, data: Buffer): void {
    const platform = this.manager.getPlatform()
    if (!platform.sendCustomPayload) this.writeCustomPayload('serverbound', channel, data)
    else if (this.state === 'open') platform.sendCustomPayload(this, channel, data)
  }

  sendCustomPayloadToClient(channel: string, data: Buffer): void {
    const platform = this.manager.getPlatform()
    if (!platform.sendCustomPayloadToClient) this.writeCustomPayload('clientbound', channel, data)
    else if (this.state === 'open') platform.sendCustomPayloadToClient(this, channel, data)
  }

  /** Sends a payload through this connection's pipeline, whatever the platform's own way is. */
  writeCustomPayload(direction: Direction, channel: string, data: Buffer): void {
    if (this.state !== 'open') return
    if (!this.translator.sendCustomPayload) throw new Error('This game has no custom payloads')
    this.translator.sendCustomPayload(direction, channel, data)
  }

  /** Tells the client why, where its state allows that, and closes the channel. */
  disconnect(reason: string): void {
    if (this.state !== 'open') return
    this.state = 'kicking'
    this.attempt('send its kick', () => this.translator.kick(reason))
    if (this.closed) return
    this.release()
    this.attempt('close its channel', () => this.channel.close())
  }

  /** Ends this connection over an error, with one log line and a kick. For work done outside `translate`, too. */
  fail(error: unknown): void {
    if (this.state !== 'open') return
    const message = messageOf(error)
    this.manager.getLogger().warn(`Closing ${this.toString()}: ${message}`)
    this.disconnect(truncate(message, MAX_ERROR_KICK_LENGTH))
  }

  toString(): string {
    return this.username === null ? `connection ${this.id}` : `connection ${this.id} (${this.username})`
  }

  /** @internal */
  translate(direction: Direction, packet: Buffer): void {
    if (this.state !== 'open') return
    try {
      this.translator.translate(direction, packet)
    } catch (error) {
      this.fail(error)
    }
  }

  /** @internal The channel has closed, or is about to. */
  release(): void {
    if (this.closed) return
    this.state = 'closed'
    this.onReleased(this)
    this.attempt('release its translator', () => this.createdTranslator?.close())
    if (this.hasJoined) this.manager.getEvents().emit(LeaveEvent, { connection: this })
  }

  /** Closing must finish whatever fails on the way, and never throw into a transport. */
  private attempt(what: string, action: () => void): void {
    try {
      action()
    } catch (error) {
      this.manager.getLogger().debug(`${this.toString()} could not ${what}: ${messageOf(error)}`)
    }
  }
}

function missing(handlerName: string): never {
  throw new Error(`The pipeline has neither a ${handlerName} nor a ViaCodecHandler`)
}
