import { within } from './backend'
import type { Relay } from './relay'

/** How long a closing platform waits for its peers to take their last bytes and hang up. */
export const SHUTDOWN_WAIT_MS = 1_000
export const SHUTDOWN_KICK = 'The proxy is shutting down.'

type Member = Pick<Relay, 'closed' | 'close' | 'destroy'>

/** A platform's open relays, including those that the host does not know yet for want of a handshake. */
export class RelayGroup {
  private readonly members = new Set<Member>()

  add(relay: Member): void {
    this.members.add(relay)
    void relay.closed.then(() => this.members.delete(relay))
  }

  kickAll(reason: string = SHUTDOWN_KICK): void {
    for (const relay of this.members) relay.close(reason)
  }

  /** Kicks everyone, and cuts off whoever has not hung up within a second. */
  async close(reason?: string): Promise<void> {
    this.kickAll(reason)
    const released = Promise.all([...this.members].map(({ closed }) => closed))
    await within(SHUTDOWN_WAIT_MS, null, () => released).catch(() => this.members.forEach((relay) => relay.destroy()))
  }
}
