import type { ViaManager } from '../host/via-manager'
import type { Logger } from '../logger'
import type { ConfigSchema } from './config'

/** What an enable listener gets for its own use. */
export interface AddonContext<Config extends object = object> {
  readonly name: string
  readonly logger: Logger
  /** Its own folder within the platform's, made when this is first read. */
  readonly dataFolder: string
  readonly config: Readonly<Config>
  /** What `action` registers is the addon's. Needed only in timers and other callbacks that the host does not call. */
  run<Result>(action: () => Result): Result
}

export interface Addon<Config extends object = object> {
  readonly name: string
  readonly version?: string
  /** The names of the addons that must be enabled first. */
  readonly requires?: readonly string[]
  readonly config?: ConfigSchema<Config>
  enable(manager: ViaManager, addon: AddonContext<Config>): void | Promise<void>
  /** For what the host cannot undo, such as timers. Also runs after an `enable` that threw. */
  disable?(manager: ViaManager, addon: AddonContext<Config>): void | Promise<void>
}

/** A function goes by its own name. */
export type EnableListener = Addon | ((manager: ViaManager, addon: AddonContext) => void | Promise<void>)

export interface AddonInfo {
  readonly name: string
  readonly version: string | null
  readonly requires: readonly string[]
}

/** Returns its argument, with the type of `config` worked out from the defaults. */
export function defineAddon<Config extends object = object>(addon: Addon<Config>): Addon<Config> {
  return addon
}

/** Values that the program gave, by the addon that `withConfig` made. */
export const givenConfigs = new WeakMap<Addon, object>()

/** The same addon, with values that take the place of those in its config file. */
export function withConfig<Config extends object>(
  addon: Addon<Config>,
  values: NoInfer<Partial<Config>>,
): Addon<Config> {
  const { name, version, requires, config } = addon
  const copy = {
    name,
    version,
    requires,
    config,
    enable: addon.enable.bind(addon),
    disable: addon.disable?.bind(addon),
  }
  givenConfigs.set(copy, { ...givenConfigs.get(addon), ...values })
  return copy
}
