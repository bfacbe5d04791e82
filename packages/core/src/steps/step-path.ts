import type { Direction } from '../translator'
import { Drop, type AnyContext, type Step, type StepPart } from './step'

/** One watcher or handler, at its place on a packet's way. */
export interface Hook {
  /** How many steps the packet has passed before this one. */
  readonly position: number
  readonly step: Step
  readonly part: StepPart
  /** Which of the path's parts this is; a connection keeps their states by this number. */
  readonly slot: number
  readonly drop: Drop | null
  run(packet: object, context: AnyContext): object | null
}

const NO_HOOKS: readonly Hook[] = []

/** The steps between two versions, indexed by the packets they touch. Shared by all connections of that pair. */
export class StepPath {
  private readonly hooks: Record<Direction, Map<string, Hook[]>> = { clientbound: new Map(), serverbound: new Map() }

  /** `steps` run from the server to the client. */
  constructor(readonly steps: readonly Step[]) {
    const parts = steps.flatMap((step) => step.parts)
    for (const direction of ['clientbound', 'serverbound'] as const) {
      const inOrder = direction === 'clientbound' ? steps : steps.toReversed()
      inOrder.forEach((step, position) => {
        const add = (key: string, part: StepPart, run: Hook['run'], drop: Drop | null = null): void => {
          const hook = { position, step, part, slot: parts.indexOf(part), drop, run }
          this.hooks[direction].set(key, [...this.hooksFor(direction, key), hook])
        }
        for (const part of step.parts) {
          for (const [key, watch] of Object.entries(part.watch?.[direction] ?? {})) {
            if (watch) add(key, part, (packet, context) => (watch(packet, context), packet))
          }
        }
        for (const part of step.parts) {
          for (const [key, handler] of Object.entries(part[direction] ?? {})) {
            if (handler instanceof Drop) add(key, part, () => null, handler)
            else if (handler) add(key, part, handler)
          }
        }
      })
    }
  }

  hooksFor(direction: Direction, key: string): readonly Hook[] {
    return this.hooks[direction].get(key) ?? NO_HOOKS
  }
}
