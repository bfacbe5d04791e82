import type { UserConnection } from '../connection/user-connection'
import type { Direction } from '../translator'
import { Gate, type HeldPacket } from './gate'
import type { AnyContext } from './step'
import type { Hook, StepPath } from './step-path'
import { TranslationError } from './translation-error'

export interface ChainEnds {
  readonly connection: UserConnection
  readonly client: unknown
  readonly server: unknown
  /** Takes a packet that has passed every step. */
  deliver(direction: Direction, key: string, packet: object): void
}

/** One connection's run of a path: the states of its steps, and the packets that they hold back. */
export class StepChain {
  private readonly states: unknown[] = []
  private readonly contexts: Record<Direction, AnyContext[]> = { clientbound: [], serverbound: [] }
  private readonly gates: Record<Direction, Gate[]> = { clientbound: [], serverbound: [] }
  /** What the running hooks have asked to send behind their packets, innermost last. */
  private readonly followers: (() => void)[] = []
  private readonly timers: NodeJS.Timeout[] = []

  constructor(
    private readonly path: StepPath,
    private readonly ends: ChainEnds,
  ) {}

  /** Whether a packet that has just arrived must wait. If so, the game gives it to `defer` undecoded. */
  holds(direction: Direction, key: string): boolean {
    return this.gateFor(direction, key, 0, Infinity) !== undefined
  }

  defer(direction: Direction, held: HeldPacket): void {
    this.enqueue(direction, this.gateFor(direction, held.key, 0, Infinity) as Gate, 'unread', held)
  }

  heldBytes(direction: Direction): number {
    let bytes = 0
    for (const gate of this.gates[direction]) bytes += gate.bytes
    return bytes
  }

  /** Carries a packet through the steps, leaving out the first `from`. */
  run(direction: Direction, key: string, packet: object, from = 0): void {
    this.advance(direction, key, packet, this.firstHook(direction, key, from), from)
  }

  /** Stops the steps' timers. */
  close(): void {
    for (const timer of this.timers.splice(0)) clearInterval(timer)
  }

  private every(milliseconds: number, action: () => void): void {
    const { connection } = this.ends
    if (connection.closed) return
    const tick = (): void => {
      if (connection.closed) return this.close()
      try {
        action()
      } catch (error) {
        this.close()
        connection.fail(error)
      }
    }
    this.timers.push(setInterval(tick, milliseconds).unref())
  }

  private firstHook(direction: Direction, key: string, position: number): number {
    const hooks = this.path.hooksFor(direction, key)
    let index = 0
    while (index < hooks.length && hooks[index].position < position) index++
    return index
  }

  private gateFor(direction: Direction, key: string, from: number, to: number): Gate | undefined {
    for (const gate of this.gates[direction]) {
      if (gate.position >= from && gate.position <= to && !gate.admits(key)) return gate
    }
    return undefined
  }

  /** Runs the hook at `index` and all behind it, unless a gate from position `gatesFrom` on comes first. */
  private advance(direction: Direction, key: string, packet: object, index: number, gatesFrom: number): void {
    const hook = this.path.hooksFor(direction, key).at(index)
    const gate = this.gateFor(direction, key, gatesFrom, hook?.position ?? Infinity)
    if (gate) {
      const resume = (): void => this.advance(direction, key, packet, index, gate.position + 1)
      return this.enqueue(direction, gate, 'underWay', { key, size: 0, resume })
    }
    if (!hook) return this.ends.deliver(direction, key, packet)

    const earlierFollowers = this.followers.length
    let result: object | null
    try {
      result = hook.run(packet, (this.contexts[direction][hook.slot] ??= this.createContext(direction, hook)))
    } catch (error) {
      this.followers.length = earlierFollowers
      throw error instanceof TranslationError
        ? error
        : new TranslationError(direction, key, `in step ${hook.step.name}`, error)
    }
    const followers = this.followers.length > earlierFollowers ? this.followers.splice(earlierFollowers) : null
    if (result) this.advance(direction, key, result, index + 1, hook.position + 1)
    followers?.forEach((send) => send())
  }

  private enqueue(direction: Direction, gate: Gate, queue: 'underWay' | 'unread', held: HeldPacket): void {
    if (gate.add(queue, held)) return
    const cause = `more than ${gate.limit.packets} packets or ${gate.limit.bytes} bytes are waiting`
    throw new TranslationError(direction, held.key, `in step ${gate.stepName}`, cause)
  }

  private drain(direction: Direction, gate: Gate): void {
    // A handler may hold again on the way, so each packet asks the gate anew.
    for (let held = gate.next(); held; held = gate.next()) held.resume()
    if (gate.except === null) this.gates[direction] = this.gates[direction].filter((each) => each !== gate)
  }

  private createContext(direction: Direction, { position, slot, part, step }: Hook): AnyContext {
    // Positions count along a packet's way, so the step has one for each direction.
    const positionIn = (way: Direction): number =>
      way === direction ? position : this.path.steps.length - 1 - position
    const gateOf = (way: Direction): Gate | undefined =>
      this.gates[way].find((gate) => gate.position === positionIn(way))
    const back = direction === 'clientbound' ? 'serverbound' : 'clientbound'
    const toward =
      (way: Direction) =>
      (key: string, packet: object): null => {
        this.run(way, key, packet, positionIn(way) + 1)
        return null
      }
    const send = toward(direction)
    return {
      state: (this.states[slot] ??= part.state?.()),
      connection: this.ends.connection,
      client: this.ends.client,
      server: this.ends.server,
      send,
      sendAfter: (key, packet) => void this.followers.push(() => send(key, packet)),
      reply: toward(back),
      every: (milliseconds, action) => this.every(milliseconds, action),
      hold: (way, limit, except = []) => {
        const gate = Object.assign(gateOf(way) ?? new Gate(positionIn(way), step.name, limit), { limit, except })
        this.gates[way] = [...new Set([...this.gates[way], gate])].sort((a, b) => a.position - b.position)
        this.drain(way, gate)
      },
      release: (way) => {
        const gate = gateOf(way)
        if (gate) this.drain(way, Object.assign(gate, { except: null }))
      },
    }
  }
}
