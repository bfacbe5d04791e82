import type { Handler, HandlerContext } from './pipeline'
import type { UserConnection } from './user-connection'

/** Translates inbound packets. It needs a `ViaEncodeHandler` beside it. */
export class ViaDecodeHandler implements Handler {
  static readonly NAME = 'via-decoder'
  readonly glued = true

  constructor(private readonly connection: UserConnection) {}

  added(context: HandlerContext): void {
    this.connection.inboundContext = context
  }

  inbound(packet: Buffer): void {
    this.connection.translate(this.connection.inboundDirection, packet)
  }
}

/** Translates outbound packets. It needs a `ViaDecodeHandler` beside it. */
export class ViaEncodeHandler implements Handler {
  static readonly NAME = 'via-encoder'
  readonly glued = true

  constructor(private readonly connection: UserConnection) {}

  added(context: HandlerContext): void {
    this.connection.outboundContext = context
  }

  outbound(packet: Buffer): void {
    this.connection.translate(this.connection.outboundDirection, packet)
  }
}

/** Translates both directions from one place in the pipeline. */
export class ViaCodecHandler implements Handler {
  static readonly NAME = 'via-codec'
  readonly glued = true

  constructor(private readonly connection: UserConnection) {}

  added(context: HandlerContext): void {
    this.connection.inboundContext = context
    this.connection.outboundContext = context
  }

  inbound(packet: Buffer): void {
    this.connection.translate(this.connection.inboundDirection, packet)
  }

  outbound(packet: Buffer): void {
    this.connection.translate(this.connection.outboundDirection, packet)
  }
}
