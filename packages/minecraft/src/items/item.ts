import type { NewestTypes } from '../generated/packets'

/** What differs from an item type's defaults, by component name. `null` takes a default away. */
export type Components = {
  readonly [Component in NewestTypes['SlotComponent'] as Component['type']]?: Component['data'] | null
}

/** A stack that is not empty. */
export interface Item {
  /** The canonical name. */
  type: string
  count: number
  /** Shared between items, so replace it and never change it in place. */
  components: Components
}

/** Components as some version has them, whose shapes depend on that version. */
export type Patch = Record<string, unknown>

export const NO_COMPONENTS: Components = Object.freeze({})

/** The largest stack that versions with components can save or hash. */
export const MAX_STACK_SIZE = 99
