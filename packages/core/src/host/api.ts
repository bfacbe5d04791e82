import { ConnectionRegistry } from '../connection/connection-registry'
import type { UserConnection } from '../connection/user-connection'
import { inject, injectable, PLATFORM } from '../container'
import { ProtocolManager } from '../protocol/protocol-manager'
import type { ServerProtocolVersion } from '../protocol/server-protocol-version'
import type { Version } from '../version'
import type { ViaPlatform } from './platform'

/** Questions about players, asked with the platform's own player object. */
@injectable()
export class ViaAPI<Player = unknown> {
  /** @internal */
  constructor(
    @inject(PLATFORM) private readonly platform: ViaPlatform<Player>,
    private readonly connections: ConnectionRegistry,
    private readonly protocols: ProtocolManager,
  ) {}

  /** Null unless the player has an open connection through this host. */
  getConnection(player: Player): UserConnection | null {
    const connection = this.platform.getConnection(player)
    return connection && this.connections.has(connection) ? connection : null
  }

  getPlayerProtocolVersion(player: Player): Version | null {
    return this.getConnection(player)?.clientVersion ?? null
  }

  /** The protocol number, or -1 if it is not known. */
  getPlayerVersion(player: Player): number {
    return this.getPlayerProtocolVersion(player)?.version ?? -1
  }

  getServerVersion(): ServerProtocolVersion {
    return this.protocols.getServerProtocolVersion()
  }

  getSupportedVersions(): readonly Version[] {
    return this.protocols.getSupportedVersions()
  }
}
