import type { ViaManager } from '@viahost/core'
import { CodecInjector, originOf, Relay, RelayGroup, Target } from '@viahost/minecraft'
import type { Backend, ProtocolVersion } from '@viahost/minecraft'
import { Door } from './door'
import type { Settings } from './options'
import { WebSocketStream } from './websocket-stream'
import { WebSocketTarget } from './websocket-target'

/** Takes upgrades from the last stage of the host's boot until the host is destroyed. */
export class Listener extends CodecInjector {
  readonly door: Door
  readonly relays = new RelayGroup()
  private readonly closing = new AbortController()

  constructor(private readonly settings: Settings) {
    super()
    this.door = new Door(settings)
  }

  override async inject(manager: ViaManager): Promise<void> {
    const { compressionThreshold, timeouts } = this.settings
    const logger = manager.getLogger()
    await this.door.listen(logger)
    const backend = this.createBackend(manager)
    this.door.open(logger, (webSocket, request) => {
      const origin = originOf(request.socket)
      const onProblem = (problem: string): void => logger.warn(`Closing a WebSocket from ${origin}: ${problem}`)
      const stream = new WebSocketStream(webSocket, this.settings, onProblem)
      this.relays.add(new Relay(manager, stream, { backendFor: () => backend, compressionThreshold, timeouts, origin }))
    })
    if (backend instanceof Target) await backend.refuseLoop()
  }

  override async uninject(): Promise<void> {
    const released = this.relays.close()
    this.closing.abort()
    await this.door.close(released)
  }

  /** Made once from the operator's settings: nothing in a visitor's request has a say. */
  private createBackend(manager: ViaManager): Backend {
    const { target, targetVersion: version, timeouts, resolver, pingIntervalMs, pingTimeoutMs } = this.settings
    const onVersionFound = (found: ProtocolVersion): void =>
      manager.getProtocolManager().setServerProtocolVersion(found)
    if (version) onVersionFound(version)
    const common = { version, connectTimeoutMs: timeouts.connect, signal: this.closing.signal, onVersionFound }
    if (!(target instanceof URL)) return new Target({ ...common, ...target, resolver, bound: this.door.address })
    const onProblem = (problem: string): void =>
      manager.getLogger().warn(`Closing a WebSocket to the target: ${problem}`)
    return new WebSocketTarget({
      ...common,
      url: target,
      proxyId: this.door.proxyId,
      pingIntervalMs,
      pingTimeoutMs,
      onProblem,
    })
  }
}
