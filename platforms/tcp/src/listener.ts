import { createServer } from 'node:net'
import type { ViaManager } from '@viahost/core'
import { CodecInjector, listenOn, originOf, Relay, RelayGroup, Target } from '@viahost/minecraft'
import type { Address, ProtocolVersion } from '@viahost/minecraft'
import type { Settings } from './options'

/** Accepts players from the last stage of the host's boot until the host is destroyed. */
export class Listener extends CodecInjector {
  /** With the port that the system chose, once listening. */
  address: Address
  readonly relays = new RelayGroup()
  // Half-open, so that a client that has said all it has to say can still be answered.
  private readonly server = createServer({ allowHalfOpen: true })
  private readonly closing = new AbortController()

  constructor(private readonly settings: Settings) {
    super()
    this.address = settings.listen
  }

  override async inject(manager: ViaManager): Promise<void> {
    const { targetVersion, timeouts, compressionThreshold, resolver } = this.settings
    const onVersionFound = (version: ProtocolVersion): void =>
      manager.getProtocolManager().setServerProtocolVersion(version)
    if (targetVersion) onVersionFound(targetVersion)

    this.address = await listenOn(this.server, this.address)
    const target = new Target({
      ...this.settings.target,
      version: targetVersion,
      resolver,
      connectTimeoutMs: timeouts.connect,
      bound: this.address,
      signal: this.closing.signal,
      onVersionFound,
    })
    this.server.on('connection', (socket) => {
      socket.setNoDelay(true)
      const options = { backendFor: () => target, compressionThreshold, timeouts, origin: originOf(socket) }
      this.relays.add(new Relay(manager, socket, options))
    })
    this.server.on('error', (error) => manager.getLogger().error(`Could not accept a connection: ${error.message}`))
    await target.refuseLoop()
  }

  override async uninject(): Promise<void> {
    const stopped = new Promise((resolve) => this.server.close(resolve))
    const released = this.relays.close()
    this.closing.abort()
    await Promise.all([released, stopped])
  }
}
