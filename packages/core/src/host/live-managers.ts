import type { ViaManager } from './via-manager'

/** Those booting or running, oldest first. Only `Via` reads it. */
export const liveManagers = new Set<ViaManager>()
