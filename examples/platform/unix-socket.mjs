// A new platform: players arrive on a Unix socket, as they would from a reverse proxy on the same machine.
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { UserConnectionPlatform, ViaCommandHandler, ViaManager } from 'viahost'
import { CodecInjector, Relay, RelayGroup, relayLoader } from 'viahost/platform'

class UnixPlatform extends UserConnectionPlatform {
  getPlatformName = () => 'Unix socket'
  getPlatformVersion = () => '1.0'
  isProxy = () => true
}

class UnixInjector extends CodecInjector {
  #relays = new RelayGroup()
  #server = createServer({ allowHalfOpen: true })

  constructor(path, backend) {
    super()
    Object.assign(this, { path, backend })
  }

  async inject(manager) {
    const backendFor = () => this.backend
    this.#server.on('connection', (socket) => this.#relays.add(new Relay(manager, socket, { backendFor })))
    await once(this.#server.listen(this.path), 'listening')
  }

  async uninject() {
    this.#server.close()
    await this.#relays.close()
  }
}

/** Resolves with the manager; its `destroy` stops the platform. */
export function startUnixProxy({ path, host, port, serverVersion, dataFolder, createLogger, addons = [] }) {
  const backend = {
    version: async () => serverVersion,
    async connect(signal) {
      const stream = connect({ host, port, signal, noDelay: true })
      await once(stream, 'connect')
      return { stream, host, port }
    },
  }
  const platform = new UnixPlatform(dataFolder)
  if (createLogger) platform.createLogger = createLogger
  const injector = new UnixInjector(path, backend)
  return ViaManager.initAndLoad(platform, injector, new ViaCommandHandler(), relayLoader, ...addons)
}
