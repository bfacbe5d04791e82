import { mkdirSync } from 'node:fs'
import path from 'node:path'
import { inject, injectable, MANAGER } from '../container'
import type { ViaManager } from '../host/via-manager'
import { messageOf } from '../logger'
import { givenConfigs, type Addon, type AddonContext, type AddonInfo, type EnableListener } from './addon'
import { loadConfig } from './config'
import { Owner, Ownership } from './ownership'

const CONFIG_FILE = 'config.json'

interface Loaded {
  readonly addon: Addon
  readonly owner: Owner
  enabled: boolean
}

function toAddon(listener: EnableListener): Addon {
  if (typeof listener === 'function') return { name: listener.name || 'addon', enable: listener }
  const { name, enable, requires = [] } = (listener ?? {}) as Partial<Addon>
  if (typeof name !== 'string' || !name || typeof enable !== 'function') {
    throw new TypeError('An addon is a function, or an object with a name and an enable method')
  }
  if (!Array.isArray(requires)) throw new TypeError(`The requirements of ${name} must be a list of names`)
  return listener
}

/** Keeps a name such as `@scope/addon` or `..` to one folder. */
const folderNameOf = (name: string): string => name.replace(/^\.|[^\p{L}\p{N}@_.-]/gu, '_')

/** Enables a host's addons in the order of their requirements, and unloads them. */
@injectable()
export class AddonRegistry {
  private readonly loaded: Loaded[] = []
  private readonly waiting: Addon[] = []

  constructor(
    @inject(MANAGER) private readonly manager: ViaManager,
    private readonly ownership: Ownership,
  ) {}

  get hasWaiting(): boolean {
    return this.waiting.length > 0
  }

  all(): AddonInfo[] {
    return this.loaded.map(({ addon: { name, version = null, requires = [] } }) => ({ name, version, requires }))
  }

  enqueue(listener: EnableListener): void {
    this.waiting.push(this.admit(listener))
  }

  /** Enables the first waiting addon whose requirements are met. */
  async enableNext(): Promise<void> {
    const index = this.waiting.findIndex((addon) => this.unmet(addon) === undefined)
    if (index < 0) throw new Error(this.whyStuck())
    await this.enable(this.waiting.splice(index, 1)[0])
  }

  async enableNow(listener: EnableListener): Promise<void> {
    const addon = this.admit(listener)
    const unmet = this.unmet(addon)
    if (unmet !== undefined) throw new Error(`${addon.name} requires ${unmet}, which is not installed`)
    await this.enable(addon)
  }

  async unload(name: string): Promise<void> {
    const entry = this.loaded.findLast(({ addon, enabled }) => enabled && addon.name === name)
    if (!entry) throw new Error(`No addon named "${name}" is enabled`)
    const dependant = this.loaded.find(({ addon }) => addon.requires?.includes(name))
    if (dependant) throw new Error(`Cannot unload ${name}: ${dependant.addon.name} requires it`)
    await this.undo(entry)
  }

  private admit(listener: EnableListener): Addon {
    const addon = toAddon(listener)
    const known = [...this.waiting, ...this.loaded.map((entry) => entry.addon)]
    // Functions often have no name of their own.
    if (addon === listener && known.some(({ name }) => name === addon.name)) {
      throw new Error(`An addon named "${addon.name}" is already installed`)
    }
    return addon
  }

  private unmet({ requires }: Addon): string | undefined {
    return requires?.find((name) => !this.loaded.some(({ addon, enabled }) => enabled && addon.name === name))
  }

  /** Follows unmet requirements until one is missing or comes round again. */
  private whyStuck(): string {
    const trail: string[] = []
    let addon = this.waiting[0]
    while (!trail.includes(addon.name)) {
      trail.push(addon.name)
      const unmet = this.unmet(addon)
      const next = this.waiting.find(({ name }) => name === unmet)
      if (!next) return `${addon.name} requires ${unmet}, which is not installed`
      addon = next
    }
    return `Addons require each other in a cycle: ${[...trail.slice(trail.indexOf(addon.name)), addon.name].join(' -> ')}`
  }

  private async enable(addon: Addon): Promise<void> {
    const { manager, ownership } = this
    const entry = { addon, owner: new Owner(addon.name), enabled: false }
    ownership.runAs(null, () => manager.onDestroy(() => this.undo(entry)))
    this.loaded.push(entry)
    try {
      const context = this.contextOf(entry)
      entry.owner.cleanups.push(() => addon.disable?.(manager, context))
      await ownership.follow(entry.owner, () => addon.enable(manager, context))
      entry.enabled = true
    } catch (cause) {
      await this.undo(entry)
      throw new Error(`Could not enable ${addon.name}: ${messageOf(cause)}`, { cause })
    }
  }

  private contextOf({ addon, owner }: Loaded): AddonContext {
    const folder = path.resolve(this.manager.getPlatform().getDataFolder(), folderNameOf(addon.name))
    return {
      name: addon.name,
      logger: this.manager.createLogger(addon.name),
      config: loadConfig(addon.config, path.join(folder, CONFIG_FILE), givenConfigs.get(addon)),
      get dataFolder() {
        mkdirSync(folder, { recursive: true })
        return folder
      },
      run: (action) => this.ownership.runAs(owner, action),
    }
  }

  private async undo(entry: Loaded): Promise<void> {
    const { owner } = entry
    if (!this.loaded.includes(entry)) return
    this.loaded.splice(this.loaded.indexOf(entry), 1)
    for (let cleanup; (cleanup = owner.cleanups.pop());) {
      try {
        await this.ownership.runAs(owner, cleanup)
      } catch (error) {
        this.manager.getLogger().error(`A cleanup of ${owner.name} failed: ${messageOf(error)}`)
      }
    }
    this.kickingDependants(owner.name, () => {
      const undos = owner.undos ?? []
      owner.undos = null
      for (const undo of undos.reverse()) undo()
    })
  }

  /** Ends the connections that go through a protocol which `undo` removes. */
  private kickingDependants(name: string, undo: () => void): void {
    const protocols = this.manager.getProtocolManager()
    const uses = this.manager.getConnections().map((connection) => {
      const { clientVersion: client, serverVersion: server } = connection
      const steps = (client && server && protocols.getProtocolPath(client, server)) ?? []
      const base = server && protocols.getBaseProtocol(server)
      return { connection, used: [base ?? [], steps.map(({ protocol }) => protocol)].flat() }
    })
    undo()
    const left = new Set(protocols.getProtocols())
    for (const { connection, used } of uses) {
      if (used.some((protocol) => !left.has(protocol))) {
        connection.disconnect(`Your version of the game needs ${name}, which has been unloaded`)
      }
    }
  }
}
