import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { messageOf, NoopInjector, type ViaManager } from '@viahost/core'
import { Relay, within, type ProtocolVersion } from '@viahost/minecraft'
import { formatAddress, type Address } from './address'
import { ProxyOptionError, type Settings } from './options'
import type { TargetResolver } from './resolver'
import { Target } from './target'

/** How long a closing proxy waits for its peers to take their last bytes and hang up. */
export const SHUTDOWN_WAIT_MS = 1_000
export const SHUTDOWN_KICK = 'The proxy is shutting down.'

const LISTEN_PROBLEMS: Record<string, string | undefined> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'needs privileges that this process lacks',
  EADDRNOTAVAIL: 'is not an address of this machine',
}

/** Accepts players from the last stage of the host's boot until the host is destroyed. */
export class Listener extends NoopInjector {
  /** With the port that the system chose, once listening. */
  address: Address
  // Half-open, so that a client that has said all it has to say can still be answered.
  private readonly server = createServer({ allowHalfOpen: true })
  private readonly relays = new Set<Relay>()
  private readonly closing = new AbortController()

  constructor(
    private readonly settings: Settings,
    private readonly resolver: TargetResolver,
  ) {
    super()
    this.address = settings.listen
  }

  override async inject(manager: ViaManager): Promise<void> {
    const { target: named, targetVersion, timeouts } = this.settings
    const onVersionFound = (version: ProtocolVersion): void =>
      manager.getProtocolManager().setServerProtocolVersion(version)
    if (targetVersion) onVersionFound(targetVersion)

    await this.listen()
    const target = new Target({
      ...named,
      version: targetVersion,
      resolver: this.resolver,
      connectTimeoutMs: timeouts.connect,
      bound: this.address,
      signal: this.closing.signal,
      onVersionFound,
    })
    this.server.on('connection', (socket) => this.accept(manager, target, socket))
    this.server.on('error', (error) => manager.getLogger().error(`Could not accept a connection: ${error.message}`))
    if (await target.isTheProxy()) {
      throw new ProxyOptionError('target', `leads to ${formatAddress(this.address)}, which is the proxy itself`)
    }
  }

  override async uninject(): Promise<void> {
    const stopped = new Promise((resolve) => this.server.close(resolve))
    this.kickAll()
    this.closing.abort()
    const released = Promise.all([...this.relays].map(({ closed }) => closed))
    await within(SHUTDOWN_WAIT_MS, null, () => released).catch(() => this.relays.forEach((relay) => relay.destroy()))
    await stopped
  }

  kickAll(): void {
    for (const relay of this.relays) relay.close(SHUTDOWN_KICK)
  }

  private async listen(): Promise<void> {
    try {
      await once(this.server.listen({ ...this.address }), 'listening')
    } catch (cause) {
      const { code = '' } = cause as NodeJS.ErrnoException
      const problem = LISTEN_PROBLEMS[code]
      const why = problem ? `${problem} (${code})` : `cannot be listened on (${messageOf(cause)})`
      throw new ProxyOptionError('listen', `${formatAddress(this.address)} ${why}`, { cause })
    }
    const { address: host, port } = this.server.address() as AddressInfo
    this.address = { host, port }
  }

  private accept(manager: ViaManager, target: Target, socket: Socket): void {
    const { compressionThreshold, timeouts } = this.settings
    const { remoteAddress: host, remotePort: port = 0 } = socket
    socket.setNoDelay(true)
    const origin = host && formatAddress({ host, port })
    const relay = new Relay(manager, socket, { backendFor: () => target, compressionThreshold, timeouts, origin })
    this.relays.add(relay)
    void relay.closed.then(() => this.relays.delete(relay))
  }
}
