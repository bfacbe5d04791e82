import { messageOf, type Logger } from '../logger'
import type { ViaManager } from './via-manager'

/** What an enable listener gets for its own use. */
export interface AddonContext {
  readonly name: string
  readonly logger: Logger
}

export interface Addon {
  readonly name: string
  enable(manager: ViaManager, addon: AddonContext): void | Promise<void>
}

/** A function goes by its own name. */
export type EnableListener = Addon | ((manager: ViaManager, addon: AddonContext) => void | Promise<void>)

export async function enable(listener: EnableListener, manager: ViaManager): Promise<void> {
  const name = listener.name || 'addon'
  const addon = { name, logger: manager.createLogger(name) }
  try {
    await (typeof listener === 'function' ? listener(manager, addon) : listener.enable(manager, addon))
  } catch (cause) {
    throw new Error(`Could not enable ${name}: ${messageOf(cause)}`, { cause })
  }
}
