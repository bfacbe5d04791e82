import { messageOf } from '../logger'
import type { Direction } from '../translator'

/** Says which packet failed, and where on its way. */
export class TranslationError extends Error {
  constructor(
    readonly direction: Direction,
    readonly key: string,
    /** Such as `in step 1.20 <-> 1.20.2`. */
    readonly stage: string,
    cause: unknown,
  ) {
    super(`${direction} ${key} failed ${stage}: ${messageOf(cause)}`, { cause })
  }
}
