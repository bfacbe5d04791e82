import { inject, injectable, MANAGER } from '../container'
import type { ViaManager } from '../host/via-manager'
import type { Channel } from './pipeline'
import { UserConnection } from './user-connection'

/** A host's open connections. */
@injectable()
export class ConnectionRegistry {
  private readonly open = new Set<UserConnection>()
  private nextId = 1

  constructor(@inject(MANAGER) private readonly manager: ViaManager) {}

  create(channel: Channel, clientSide: boolean): UserConnection {
    const forget = (closed: UserConnection): void => void this.open.delete(closed)
    const connection = new UserConnection(this.manager, channel, clientSide, this.nextId++, forget)
    this.open.add(connection)
    channel.onClose(() => connection.release())
    return connection
  }

  has(connection: UserConnection): boolean {
    return this.open.has(connection)
  }

  all(): UserConnection[] {
    return [...this.open]
  }
}
