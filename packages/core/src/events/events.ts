import { Ownership } from '../addons/ownership'
import type { UserConnection } from '../connection/user-connection'
import { inject, injectable, LOGGER } from '../container'
import { EventKey } from '../key'
import type { Logger } from '../logger'
import { Subscription } from './subscription'

export interface ConnectionEvent {
  readonly connection: UserConnection
}

/** A player has entered the game. Once for each connection. */
export const JoinEvent = new EventKey<ConnectionEvent>('join')

/** The connection of a player who had joined has closed. */
export const LeaveEvent = new EventKey<ConnectionEvent>('leave')

/** A host's events, other than those of packets. Games and addons add their own with an `EventKey`. */
@injectable()
export class Events {
  private readonly subscriptions = new Map<object, readonly Subscription<never>[]>()

  /** @internal */
  constructor(
    private readonly ownership: Ownership,
    @inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Returns the way to stop listening. */
  on<Event>(key: EventKey<Event>, listener: (event: Event) => unknown): () => void {
    const subscription = new Subscription(listener, this.ownership, this.logger)
    const others = (): Subscription<never>[] => this.subscriptions.get(key)?.filter(({ active }) => active) ?? []
    this.subscriptions.set(key, [...others(), subscription as Subscription<never>])
    const stop = (): void => {
      subscription.active = false
      this.subscriptions.set(key, others())
    }
    this.ownership.record(stop)
    return stop
  }

  /** Calls the listeners in the order in which they were added. Never throws. */
  emit<Event>(key: EventKey<Event>, event: NoInfer<Event>): void {
    for (const subscription of this.subscriptions.get(key) ?? []) subscription.call(event as never, key.name)
  }
}
