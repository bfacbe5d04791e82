import { ViaCodecHandler, ViaDecodeHandler, ViaEncodeHandler, type UserConnection } from '@viahost/core'

/** Appends the Via handlers under the injector's names: one codec if the two are equal, or else a split pair. */
export function addViaHandlers(connection: UserConnection): void {
  const { pipeline } = connection.channel
  const injector = connection.manager.getInjector()
  const [decoder, encoder] = [injector.getDecoderName(), injector.getEncoderName()]
  if (decoder === encoder) pipeline.addLast(decoder, new ViaCodecHandler(connection))
  else pipeline.addLast(decoder, new ViaDecodeHandler(connection)).addLast(encoder, new ViaEncodeHandler(connection))
}
