import { HandshakeProtocol, Step } from '@viahost/core'
import type { Direction, PacketSink, PacketType, StepPart, Translator, UserConnection, Version } from '@viahost/core'
import type { Leg } from '../leg'
import { requirePacket, versionOf } from '../packets/names'
import type { Clientbound } from '../step'
import type { ProtocolVersion } from '../versions'
import { ANY_VERSION } from './handshake'
import { Routes } from './routes'
import { MinecraftTranslator } from './translator'

/** Reads the handshake of every connection, and keeps the routes that its host's connections share. */
export class MinecraftHandshake extends HandshakeProtocol {
  private readonly routesByPair = new Map<string, Routes>()

  override createTranslator(connection: UserConnection, sink: PacketSink): Translator {
    const protocols = connection.manager.getProtocolManager()
    return new MinecraftTranslator(connection, sink, (client: ProtocolVersion, server: ProtocolVersion) => {
      const path = protocols.getProtocolPath(client, server)
      if (!path && client !== server) return null
      const base = protocols.getBaseProtocol(server)
      const pair = `${client.name} ${server.name}`
      const known = this.routesByPair.get(pair)
      // The manager hands out the same path until a protocol or a limit changes.
      if (known && known.protocolPath === path && known.base === base) return known
      const routes = new Routes(client, server, path, base)
      this.routesByPair.set(pair, routes)
      return routes
    })
  }

  override findPacketType(version: Version, direction: Direction, name: string): PacketType {
    return requirePacket(versionOf(version as ProtocolVersion), direction, name)
  }
}

/** Shows the server under the client's protocol number, so that the server list calls it compatible. */
function underVersion(response: string, client: ProtocolVersion): string {
  let status: unknown
  try {
    status = JSON.parse(response)
  } catch {
    return response
  }
  if (typeof status !== 'object' || status === null || !('version' in status)) return response
  return JSON.stringify({ ...status, version: { ...(status.version as object), protocol: client.version } })
}

const statusAndLogin: StepPart = {
  watch: {
    clientbound: {
      'status.server_info'(fields, { client, server }) {
        const packet = fields as Clientbound<'26.1', 'status.server_info'>
        const { version } = client as Leg
        if (version !== (server as Leg).version) packet.response = underVersion(packet.response, version)
      },
      'login.success'(fields, { connection }) {
        const { username, uuid } = fields as Clientbound<'26.1', 'login.success'>
        Object.assign(connection, { username, uuid })
      },
    },
    serverbound: {
      'handshaking.set_protocol'(fields, { server }) {
        Object.assign(fields, { protocolVersion: (server as Leg).version.version })
      },
    },
  },
}

/** Stands at the server's end of every path, for status and login. */
export class StatusAndLogin extends Step {
  override readonly name = 'status and login'

  constructor() {
    super(ANY_VERSION, ANY_VERSION, [statusAndLogin])
  }

  override isBaseProtocol(): boolean {
    return true
  }
}
