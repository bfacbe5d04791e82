import type { EnableListener } from '@viahost/core'
import { MinecraftHandshake, StatusAndLogin } from './translation/base-protocols'
import { ProtocolVersion } from './versions'

/** Teaches a host Java Edition's versions, handshake, status and login. */
export function minecraft(): EnableListener {
  return {
    name: 'minecraft',
    enable(manager) {
      const protocols = manager.getProtocolManager()
      for (const version of ProtocolVersion.getProtocols()) protocols.registerVersion(version)
      protocols.setHandshakeProtocol(new MinecraftHandshake())
      protocols.registerBaseProtocol(new StatusAndLogin(), { min: ProtocolVersion.v1_7_6 })
    },
  }
}
