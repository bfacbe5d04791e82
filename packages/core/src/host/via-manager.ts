import type { AddonInfo, EnableListener } from '../addons/addon'
import { AddonRegistry } from '../addons/addon-registry'
import { Ownership } from '../addons/ownership'
import { ConnectionRegistry } from '../connection/connection-registry'
import type { Channel } from '../connection/pipeline'
import type { UserConnection } from '../connection/user-connection'
import { INJECTOR, LOGGER, MANAGER, PLATFORM, rootContainer } from '../container'
import { Events } from '../events/events'
import { PacketEvents } from '../events/packet-events'
import { createConsoleLogger, escapingLogger, messageOf, type Logger } from '../logger'
import { MappingLoader } from '../protocol/mapping-loader'
import { ProtocolManager } from '../protocol/protocol-manager'
import { ProtocolTable } from '../protocol/protocol-table'
import { VersionRegistry } from '../protocol/version-registry'
import { ViaAPI } from './api'
import type { ViaCommandHandler } from './commands'
import type { ViaInjector } from './injector'
import { liveManagers } from './live-managers'
import type { ViaPlatform, ViaPlatformLoader } from './platform'
import { Providers, VersionProvider } from './providers'

type Cleanup = () => void | Promise<void>

const SERVICES = [
  Ownership,
  AddonRegistry,
  Events,
  PacketEvents,
  VersionRegistry,
  MappingLoader,
  ProtocolTable,
  ProtocolManager,
  Providers,
  ConnectionRegistry,
  ViaAPI,
]

/** One host. Each has its own container of services, so several can live in one process. */
export class ViaManager<Player = unknown> {
  private readonly container = rootContainer.createChildContainer()
  private readonly logger: Logger
  // Held here because they are read for each connection, and by late callers after the container is gone.
  private readonly protocols: ProtocolManager
  private readonly providers: Providers
  private readonly connections: ConnectionRegistry
  private readonly api: ViaAPI<Player>
  private readonly ownership: Ownership
  private readonly addons: AddonRegistry
  private readonly events: Events
  private readonly packetEvents: PacketEvents
  private readonly cleanups: Cleanup[] = []
  private state: 'booting' | 'injecting' | 'loaded' | 'destroyed' = 'booting'
  private destruction: Promise<void> | null = null

  protected constructor(
    private readonly platform: ViaPlatform<Player>,
    private readonly injector: ViaInjector,
    private readonly commandHandler: ViaCommandHandler,
  ) {
    this.logger = this.createLogger('viahost')
    this.container
      .registerInstance(MANAGER, this)
      .registerInstance(PLATFORM, platform)
      .registerInstance(INJECTOR, injector)
      .registerInstance(LOGGER, this.logger)
    for (const service of SERVICES) this.container.registerSingleton<unknown>(service)
    this.ownership = this.container.resolve(Ownership)
    this.addons = this.container.resolve(AddonRegistry)
    this.events = this.container.resolve(Events)
    this.packetEvents = this.container.resolve(PacketEvents)
    this.protocols = this.container.resolve(ProtocolManager)
    this.providers = this.container.resolve(Providers)
    this.connections = this.container.resolve(ConnectionRegistry)
    this.api = this.container.resolve<ViaAPI<Player>>(ViaAPI)
  }

  /** Runs the listeners, the loader, the mapping loads, then the injector. A failed boot is undone. */
  static async initAndLoad<Player>(
    platform: ViaPlatform<Player>,
    injector: ViaInjector,
    commandHandler: ViaCommandHandler,
    loader: ViaPlatformLoader,
    ...enableListeners: EnableListener[]
  ): Promise<ViaManager<Player>> {
    const manager = new this(platform, injector, commandHandler)
    try {
      await manager.boot(loader, [...this.builtInListeners(), ...enableListeners])
    } catch (error) {
      await manager.destroy()
      throw error
    }
    return manager
  }

  /** A subclass names here the listeners that run before the caller's. */
  protected static builtInListeners(): EnableListener[] {
    return []
  }

  isLoaded(): boolean {
    return this.state === 'loaded'
  }

  getPlatform(): ViaPlatform<Player> {
    return this.platform
  }

  getInjector(): ViaInjector {
    return this.injector
  }

  getCommandHandler(): ViaCommandHandler {
    return this.commandHandler
  }

  getProtocolManager(): ProtocolManager {
    return this.protocols
  }

  getProviders(): Providers {
    return this.providers
  }

  getAPI(): ViaAPI<Player> {
    return this.api
  }

  getEvents(): Events {
    return this.events
  }

  getPacketEvents(): PacketEvents {
    return this.packetEvents
  }

  getLogger(): Logger {
    return this.logger
  }

  /** The platform's logger of that name, with control characters escaped. */
  createLogger(name: string): Logger {
    return escapingLogger(this.platform.createLogger?.(name) ?? createConsoleLogger(name))
  }

  /** `clientSide` is true where we act as the client, so that inbound packets are clientbound. */
  createUserConnection(channel: Channel, clientSide: boolean): UserConnection {
    this.assertAlive()
    return this.connections.create(channel, clientSide)
  }

  /** The open ones, oldest first. */
  getConnections(): UserConnection[] {
    return this.connections.all()
  }

  /** During a boot the listener joins the queue; afterwards it runs at once, and the promise waits for it. */
  async addEnableListener(listener: EnableListener): Promise<void> {
    this.assertAlive()
    if (this.state === 'booting') this.addons.enqueue(listener)
    else await this.addons.enableNow(listener)
  }

  /** In the order in which they were enabled. */
  getAddons(): AddonInfo[] {
    return this.addons.all()
  }

  /** Undoes all that an addon registered, and kicks the players who need its steps. Fails if another requires it. */
  async unloadAddon(name: string): Promise<void> {
    this.assertAlive()
    await this.addons.unload(name)
  }

  /** Cleanups run after the connections have closed, the latest first. An addon's run when it is unloaded. */
  onDestroy(cleanup: () => void | Promise<void>): void {
    this.assertAlive()
    const cleanups = this.ownership.current?.cleanups ?? this.cleanups
    cleanups.push(cleanup)
  }

  /** Kicks every player and undoes the boot. A cleanup that throws is logged, and the others still run. */
  destroy(): Promise<void> {
    if (this.state !== 'destroyed') {
      this.state = 'destroyed'
      this.destruction = this.tearDown()
    }
    return this.destruction ?? Promise.resolve()
  }

  private async boot(loader: ViaPlatformLoader, listeners: EnableListener[]): Promise<void> {
    liveManagers.add(this)
    this.onDestroy(this.commandHandler.attach(this, this.ownership))
    for (const listener of listeners) this.addons.enqueue(listener)
    await this.enableWaitingListeners()

    this.onDestroy(() => loader.unload(this))
    await loader.load(this)
    do {
      await this.enableWaitingListeners()
      this.assertAlive()
      await this.container.resolve(MappingLoader).completeAll()
    } while (this.addons.hasWaiting)
    this.assertAlive()
    this.providers.require(VersionProvider)

    this.onDestroy(() => this.injector.uninject(this))
    this.state = 'injecting'
    await this.injector.inject(this)
    this.assertAlive()
    this.protocols.refreshVersions()
    this.state = 'loaded'
  }

  private async enableWaitingListeners(): Promise<void> {
    while (this.addons.hasWaiting) {
      this.assertAlive()
      await this.addons.enableNext()
    }
  }

  private async tearDown(): Promise<void> {
    for (const connection of this.connections.all()) connection.disconnect('The host is shutting down')
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      try {
        await cleanup()
      } catch (error) {
        this.logger.error(`A cleanup failed: ${messageOf(error)}`)
      }
    }
    await this.container.dispose()
    liveManagers.delete(this)
  }

  private assertAlive(): void {
    if (this.state === 'destroyed') throw new Error('This host has been destroyed')
  }
}
