import { Ownership } from '../addons/ownership'
import { inject, injectable, LOGGER } from '../container'
import type { Logger } from '../logger'
import type { PacketType } from '../translator'
import type { ConnectionEvent } from './events'
import { Subscription, type Around } from './subscription'

/** Which end's view of the traffic: packets as the server sends and receives them, or as the client does. */
export type Side = 'server' | 'client'

/** A packet on its way. Its game adds the ways to read and change it. */
export interface PacketEvent extends ConnectionEvent {
  readonly type: PacketType
  readonly cancelled: boolean
  /** The packet goes no further, nor to later listeners. */
  cancel(): void
}

export interface PacketSelector {
  readonly side: Side
  /** Asked once for each packet type. */
  matches(type: PacketType): boolean
}

interface Entry {
  readonly selector: PacketSelector
  readonly subscription: Subscription<PacketEvent>
}

/** A host's packet listeners. A game asks `wants` for each packet, and builds an event only if so. */
@injectable()
export class PacketEvents {
  private entries: readonly Entry[] = []
  private byType = emptyIndex()

  /** @internal */
  constructor(
    private readonly ownership: Ownership,
    @inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Applies to open connections too. Returns the way to stop listening. */
  on(selector: PacketSelector, listener: (event: PacketEvent) => unknown): () => void {
    const entry = { selector, subscription: new Subscription(listener, this.ownership, this.logger) }
    this.replace([...this.entries, entry])
    const stop = (): void => {
      entry.subscription.active = false
      this.replace(this.entries.filter((each) => each !== entry))
    }
    this.ownership.record(stop)
    return stop
  }

  wants(side: Side, type: PacketType): boolean {
    return this.entries.length > 0 && this.entriesFor(side, type).length > 0
  }

  /** Calls the listeners in the order in which they were added. Never throws. */
  fire(side: Side, event: PacketEvent, around?: Around): void {
    const subject = `${event.type.direction} ${event.type.name} of ${event.connection.toString()}`
    for (const { subscription } of this.entriesFor(side, event.type)) {
      if (!event.cancelled) subscription.call(event, subject, around)
    }
  }

  private entriesFor(side: Side, type: PacketType): readonly Entry[] {
    const known = this.byType[side].get(type)
    if (known) return known
    const entries = this.entries.filter(({ selector, subscription }) => {
      try {
        return selector.side === side && selector.matches(type)
      } catch (error) {
        subscription.report(error, `${type.direction} ${type.name}`)
        return false
      }
    })
    this.byType[side].set(type, entries)
    return entries
  }

  private replace(entries: readonly Entry[]): void {
    this.entries = entries
    this.byType = emptyIndex()
  }
}

function emptyIndex(): Record<Side, WeakMap<PacketType, readonly Entry[]>> {
  return { server: new WeakMap(), client: new WeakMap() }
}
