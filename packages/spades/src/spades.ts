import { defineAddon, HandshakeProtocol } from '@viahost/core'
import type { Direction, EnableListener, PacketSink, PacketType, Translator } from '@viahost/core'
import type { UserConnection, Version } from '@viahost/core'
import { chatSteps } from './steps/chat'
import { newClientOnOldServer, oldClientOnNewServer } from './steps/releases'
import { SpadesTranslator } from './translation/translator'
import { SpadesVersion } from './versions'

class SpadesHandshake extends HandshakeProtocol {
  createTranslator(connection: UserConnection, sink: PacketSink): Translator {
    return new SpadesTranslator(connection, sink)
  }

  override findPacketType(version: Version, direction: Direction, name: string): PacketType {
    return version instanceof SpadesVersion
      ? version.requirePacket(direction, name)
      : super.findPacketType(version, direction, name)
  }

  override encodePacketId(id: number): Buffer {
    if (id > 0xff) throw new RangeError(`A packet id of Ace of Spades is one byte; got ${id}`)
    return Buffer.of(id)
  }
}

/** Teaches a host Ace of Spades: its versions, and the steps between them. */
export function spades(): EnableListener {
  return defineAddon({
    name: 'spades',
    enable(manager) {
      const protocols = manager.getProtocolManager()
      protocols.setHandshakeProtocol(new SpadesHandshake())
      for (const step of [newClientOnOldServer, oldClientOnNewServer, ...chatSteps]) {
        protocols.registerProtocol(step, step.clientVersion, step.serverVersion)
      }
    },
  })
}
