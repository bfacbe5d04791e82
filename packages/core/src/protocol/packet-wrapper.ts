import type { UserConnection } from '../connection/user-connection'
import { bytesOf, type Direction, type PacketContent, type PacketType, type SendOptions } from '../translator'

const MAX_PACKET_ID = 0x7fffffff

/**
 * One packet for one connection. With a type it is translated from that type's version. With a bare id it goes
 * out as it is, and with neither (id -1) the body must begin with its own id.
 */
export class PacketWrapper {
  readonly type: PacketType | null
  readonly id: number

  /** @internal */
  constructor(
    typeOrId: PacketType | number | null,
    /** Its bytes or, with a type, its fields. */
    public body: PacketContent,
    readonly connection: UserConnection,
  ) {
    this.type = typeof typeOrId === 'number' ? null : typeOrId
    this.id = typeof typeOrId === 'number' ? typeOrId : (typeOrId?.id ?? -1)
    if (!Number.isInteger(this.id) || this.id < -1 || this.id > MAX_PACKET_ID) {
      throw new RangeError(`A packet id is an integer from 0 to ${MAX_PACKET_ID}, or -1 for none; got ${this.id}`)
    }
  }

  /** Sends it to the client. */
  send(options?: SendOptions): void {
    this.sendToward('clientbound', options)
  }

  sendToServer(options?: SendOptions): void {
    this.sendToward('serverbound', options)
  }

  private sendToward(direction: Direction, options?: SendOptions): void {
    const { type, id, connection } = this
    if (type) {
      if (type.direction !== direction) throw new TypeError(`${type.name} is ${type.direction}, not ${direction}`)
      return connection.send(type, this.body, options)
    }
    const body = bytesOf(this.body)
    if (!body) throw new TypeError('A packet that is given as fields needs a type, not a bare id')
    if (id === -1) {
      if (body.length === 0) throw new RangeError('A packet with no id and no body cannot be sent')
      connection.sendRaw(direction, body)
    } else {
      const game = connection.manager.getProtocolManager().getBaseProtocol()
      connection.sendRaw(direction, Buffer.concat([game.encodePacketId(id), body]))
    }
  }
}
