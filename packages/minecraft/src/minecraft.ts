import { defineAddon, JoinEvent, type EnableListener } from '@viahost/core'
import { announce } from './details/exchange'
import { DETAILS_CONFIG, DETAILS_SETTINGS } from './details/settings'
import { MinecraftHandshake, StatusAndLogin } from './translation/base-protocols'
import { ProtocolVersion } from './versions'

/** Teaches a host Java Edition's versions, handshake, status and login, and the details protocol. */
export function minecraft(): EnableListener {
  return defineAddon({
    name: 'minecraft',
    config: DETAILS_CONFIG,
    enable(manager, { config }) {
      const protocols = manager.getProtocolManager()
      for (const version of ProtocolVersion.getProtocols()) protocols.registerVersion(version)
      protocols.setHandshakeProtocol(new MinecraftHandshake())
      protocols.registerBaseProtocol(new StatusAndLogin(), { min: ProtocolVersion.v1_7_6 })
      manager.getProviders().register(DETAILS_SETTINGS, config)
      manager.getEvents().on(JoinEvent, announce)
    },
  })
}
