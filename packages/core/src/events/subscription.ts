import type { Owner, Ownership } from '../addons/ownership'
import { messageOf, type Logger } from '../logger'

/** A listener that throws for every packet would otherwise fill the disk. */
export const LISTENER_ERROR_INTERVAL_MS = 10_000

/** Wraps the call of each listener. What it throws counts as that listener's failure. */
export type Around = (call: () => void) => void

/** One listener. It runs as the addon that added it, and its failures go to the log and no further. */
export class Subscription<Event> {
  active = true
  private readonly owner: Owner | null
  private lastError = -Infinity

  constructor(
    private readonly listener: (event: Event) => unknown,
    private readonly ownership: Ownership,
    private readonly logger: Logger,
  ) {
    if (typeof listener !== 'function') throw new TypeError('A listener must be a function')
    this.owner = ownership.current
  }

  /** `subject` names the event in the log. */
  call(event: Event, subject: string, around: Around = (call) => call()): void {
    if (!this.active) return
    try {
      around(() => {
        const result = this.ownership.runAs(this.owner, () => this.listener(event)) as Partial<Promise<unknown>> | null
        if (typeof result?.catch === 'function') void result.catch((error) => this.report(error, subject))
      })
    } catch (error) {
      this.report(error, subject)
    }
  }

  report(error: unknown, subject: string): void {
    if (Date.now() - this.lastError < LISTENER_ERROR_INTERVAL_MS) return
    this.lastError = Date.now()
    this.logger.error(
      `A listener${this.owner ? ` of ${this.owner.name}` : ''} failed on ${subject}: ${messageOf(error)}`,
    )
  }
}
