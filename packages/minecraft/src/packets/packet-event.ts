import { isDeepStrictEqual } from 'node:util'
import { type PacketEvent, type RawBody, type UserConnection } from '@viahost/core'
import type { Leg } from '../leg'
import { changesState } from '../translation/routes'
import type { PacketInfo } from '../version-data'
import { bodyOf, encodeChecked, fieldsOf, withId } from './content'
import { PacketBuffer } from './packet-buffer'

/** A packet on its way. Change `fields` or `body` in place, or assign to them. */
export interface MinecraftPacketEvent<Fields = object> extends PacketEvent {
  /** Decoded on first use. */
  fields: Fields
  /** Without the id. Each listener reads from the start. */
  get body(): PacketBuffer
  set body(bytes: RawBody)
}

/** Listeners work on copies, since the original may carry its compressed frame and must go on untouched or not at all. */
export class InterceptedPacket implements MinecraftPacketEvent {
  cancelled = false
  private isOver = false
  private openFields: object | null = null
  private openBody: PacketBuffer | null = null

  constructor(
    readonly connection: UserConnection,
    readonly type: PacketInfo,
    /** Id and body: the original Buffer until something differs. */
    private bytes: Buffer,
    private readonly leg: Leg,
  ) {}

  get fields(): object {
    this.takeBody()
    return (this.openFields ??= fieldsOf(this.type, Buffer.from(this.bytes), this.leg))
  }

  set fields(fields: object) {
    this.assertUnderWay()
    if (typeof fields !== 'object' || fields === null) throw new TypeError('The fields must be an object')
    this.openFields = fields
    this.openBody = null
  }

  get body(): PacketBuffer {
    this.takeFields()
    return (this.openBody ??= PacketBuffer.from(bodyOf(this.bytes), this.leg.version))
  }

  set body(bytes: RawBody) {
    this.assertUnderWay()
    this.openBody = PacketBuffer.from(bytes, this.leg.version)
    this.openFields = null
  }

  cancel(): void {
    this.assertUnderWay()
    if (changesState(this.type))
      throw new Error(`${this.type.key} changes the protocol state, so it cannot be cancelled`)
    this.cancelled = true
  }

  /** Runs one listener. If it throws, or leaves a packet that is not valid, its changes are taken back. */
  readonly transact = (listener: () => void): void => {
    const before = this.bytes
    try {
      listener()
      if (this.cancelled) return
      this.takeFields()
      this.takeBody()
      if (this.bytes !== before && this.tryToRead(before)) fieldsOf(this.type, this.bytes, this.leg)
    } catch (error) {
      this.bytes = before
      throw error
    } finally {
      this.openFields = this.openBody = null
    }
  }

  /** What goes on, if anything. */
  finish(): Buffer | null {
    this.isOver = true
    return this.cancelled ? null : this.bytes
  }

  private takeFields(): void {
    const { type, openFields, bytes, leg } = this
    if (!openFields || isDeepStrictEqual(openFields, this.tryToRead(bytes))) return
    this.bytes = encodeChecked(type, openFields, leg)
    this.openBody = null
  }

  private takeBody(): void {
    const body = this.openBody?.toBuffer()
    if (!body || body.equals(bodyOf(this.bytes))) return
    this.bytes = withId(this.type.id, body)
    this.openFields = null
  }

  /** A listener may mend or change the bytes of a packet that we cannot read, such as one with a mod's ids. */
  private tryToRead(bytes: Buffer): object | null {
    try {
      return fieldsOf(this.type, bytes, this.leg)
    } catch {
      return null
    }
  }

  private assertUnderWay(): void {
    if (this.isOver)
      throw new Error(`${this.type.key} has gone on; a listener must change or cancel it before it returns`)
  }
}
