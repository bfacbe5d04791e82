import type { EnableListener, ViaManager } from '@viahost/core'
import { bootSpadesHost, readSpadesOptions, RELIABLY, SpadesVersion } from './index'
import type { Admit, Delivery, LinkEvents, PacketLink } from './index'

/** Stands for a client or a server, and keeps what it is sent. */
export class FakeLink implements PacketLink {
  readonly channels = 2
  readonly deliveries: Delivery[] = []
  closedWith: number | null = null
  events!: LinkEvents
  private readonly inbox: Buffer[] = []

  listen(events: LinkEvents) {
    this.events = events
  }

  send(bytes: Buffer, delivery: Delivery) {
    this.inbox.push(bytes)
    this.deliveries.push(delivery)
  }

  close(reason: number) {
    this.closedWith = reason
  }

  says(bytes: Buffer, delivery = RELIABLY) {
    this.events.packet(bytes, delivery)
  }

  /** Since the last call. */
  got() {
    return this.inbox.splice(0)
  }
}

const managers: ViaManager[] = []
afterEach(() => Promise.all(managers.splice(0).map((manager) => manager.destroy())))

export async function joined(clientName: string, serverName: string, ...addons: EnableListener[]) {
  const [client, server, warnings] = [new FakeLink(), new FakeLink(), [] as string[]]
  const clientVersion = SpadesVersion.find(clientName)!
  const warn = (line: string) => void warnings.push(line)
  let admit!: Admit
  const manager = await bootSpadesHost(
    {
      ...readSpadesOptions({ clientVersion }),
      name: 'test',
      isProxy: true,
      serverVersion: SpadesVersion.find(serverName)!,
      entrance: { open: async (_, given) => void (admit = given), close: async () => {} },
      backend: { connect: () => server },
    },
    { addons, createLogger: () => ({ debug() {}, info() {}, warn, error: warn }) },
  )
  managers.push(manager)
  admit(client, clientVersion.connectData)
  const toClient = (bytes: Buffer) => (server.says(bytes), client.got())
  const toServer = (bytes: Buffer) => (client.says(bytes), server.got())
  return { manager, connection: manager.getConnections()[0], client, server, toClient, toServer, warnings }
}
