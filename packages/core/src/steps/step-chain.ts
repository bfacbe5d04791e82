import type { UserConnection } from '../connection/user-connection'
import type { Direction } from '../translator'
import { Gate } from './gate'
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
  /** What the running hook has asked to send behind its packet. */
  private followers: (() => void)[] | null = null

  constructor(
    private readonly path: StepPath,
    private readonly ends: ChainEnds,
  ) {}

  /** While true, every packet of that direction must come through here, or it would overtake the held ones. */
  isHolding(direction: Direction): boolean {
    return this.gates[direction].length > 0
  }

  heldBytes(direction: Direction): number {
    return this.gates[direction].reduce((sum, gate) => sum + gate.bytes, 0)
  }

  /** Carries a packet on, once it has passed `from` steps. `size` is what it counts for if it is held. */
  run(direction: Direction, key: string, packet: object, size = 0, from = 0): void {
    this.advance(direction, key, packet, size, from, from)
  }

  private advance(
    direction: Direction,
    key: string,
    packet: object,
    size: number,
    from: number,
    gatesFrom: number,
    index = 0,
  ): void {
    const hooks = this.path.hooksFor(direction, key)
    while (index < hooks.length && hooks[index].position < from) index++
    const hook = hooks.at(index)

    const reach = hook?.position ?? Infinity
    const gate = this.gates[direction].find(
      (each) => each.position >= gatesFrom && each.position <= reach && !each.admits(key),
    )
    if (gate) return this.enqueue(direction, gate, key, packet, size)
    if (!hook) return this.ends.deliver(direction, key, packet)

    const outerFollowers = this.followers
    this.followers = null
    let result: object | null
    let followers: (() => void)[] | null
    try {
      result = hook.run(packet, this.contextOf(direction, hook))
    } catch (error) {
      throw error instanceof TranslationError
        ? error
        : new TranslationError(direction, key, `in step ${hook.step.name}`, error)
    } finally {
      followers = this.followers as (() => void)[] | null
      this.followers = outerFollowers
    }
    if (result) this.advance(direction, key, result, size, from, hook.position + 1, index + 1)
    followers?.forEach((send) => send())
  }

  private enqueue(direction: Direction, gate: Gate, key: string, packet: object, size: number): void {
    try {
      gate.add({ key, packet, size })
    } catch (error) {
      const step = this.path.steps[this.positionIn('clientbound', direction, gate.position)]
      throw new TranslationError(direction, key, `in step ${step.name}`, error)
    }
  }

  /** Positions count along a packet's way, so each step has one for each direction. */
  private positionIn(wanted: Direction, given: Direction, position: number): number {
    return wanted === given ? position : this.path.steps.length - 1 - position
  }

  private drain(direction: Direction, gate: Gate): void {
    // A handler may hold again on the way, so each packet asks the gate anew.
    for (let held = gate.next(); held; held = gate.next()) {
      this.advance(direction, held.key, held.packet, held.size, gate.position, gate.position + 1)
    }
    if (gate.except === null) this.gates[direction] = this.gates[direction].filter((each) => each !== gate)
  }

  private contextOf(direction: Direction, hook: Hook): AnyContext {
    return (this.contexts[direction][hook.slot] ??= this.createContext(direction, hook))
  }

  private createContext(direction: Direction, { position, slot, part }: Hook): AnyContext {
    const back = direction === 'clientbound' ? 'serverbound' : 'clientbound'
    const gateOf = (held: Direction): Gate | undefined =>
      this.gates[held].find((gate) => gate.position === this.positionIn(held, direction, position))
    const send = (key: string, packet: object): void => this.run(direction, key, packet, 0, position + 1)
    return {
      state: (this.states[slot] ??= part.state?.()),
      connection: this.ends.connection,
      client: this.ends.client,
      server: this.ends.server,
      send,
      sendAfter: (key, packet) => void (this.followers ??= []).push(() => send(key, packet)),
      reply: (key, packet) => this.run(back, key, packet, 0, this.positionIn(back, direction, position) + 1),
      hold: (held, limit, except = []) => {
        const gate = gateOf(held) ?? new Gate(this.positionIn(held, direction, position), limit)
        Object.assign(gate, { limit, except })
        this.gates[held] = [...new Set([...this.gates[held], gate])].sort((a, b) => a.position - b.position)
        this.drain(held, gate)
      },
      release: (held) => {
        const gate = gateOf(held)
        if (gate) this.drain(held, Object.assign(gate, { except: null }))
      },
    }
  }
}
