import { setImmediate as nextTurn } from 'node:timers/promises'
import { Ownership } from '../addons/ownership'
import { inject, injectable, LOGGER } from '../container'
import { messageOf, type Logger } from '../logger'
import { keysOverlap, type ProtocolKey } from './protocol'

export type MappingTask = () => void | Promise<void>

interface Load {
  readonly key: ProtocolKey
  readonly dependsOn: ProtocolKey | null
  readonly promise: Promise<void>
  done: boolean
}

/** Runs mapping loads asynchronously, each after the one that it depends on. */
@injectable()
export class MappingLoader {
  private loads: Load[] = []
  private protocols: ProtocolKey[] = []
  private finished = false
  private disposed = false

  constructor(
    @inject(LOGGER) private readonly logger: Logger,
    private readonly ownership: Ownership,
  ) {}

  /** Lets loads depend on a protocol even if it has nothing to load. */
  announce(key: ProtocolKey): void {
    this.protocols.push(key)
  }

  forget(key: ProtocolKey): void {
    this.protocols = this.protocols.filter((each) => each !== key)
  }

  add(key: ProtocolKey, dependsOn: ProtocolKey | null, task: MappingTask): void {
    const owner = this.ownership.current
    const ownedTask = (): Promise<void> => this.ownership.follow(owner, task)
    // The wait lets a dependency be registered after its dependant.
    const load: Load = { key, dependsOn, done: false, promise: nextTurn().then(() => this.run(load, ownedTask)) }
    // Nobody need await a late load, and its failure must neither vanish nor end the process.
    load.promise.catch((error: unknown) => this.logger.error(messageOf(error)))
    this.loads.push(load)
    this.finished = false
    this.ownership.record(() => (this.loads = this.loads.filter((each) => each !== load)))
  }

  future(key: ProtocolKey): Promise<void> | null {
    const loads = this.finished ? [] : this.loadsOf(key)
    if (loads.length === 0) return null
    return loads.length === 1 ? loads[0].promise : whenDone(loads)
  }

  allLoaded(): boolean {
    return this.loads.every((load) => load.done)
  }

  finishIfLoaded(): boolean {
    return (this.finished = this.allLoaded())
  }

  /** Also waits for loads that other loads add. */
  async completeAll(): Promise<void> {
    while (!this.finishIfLoaded()) await whenDone(this.loads)
  }

  /** Called by the container: loads that have not started never will. */
  dispose(): void {
    this.disposed = true
  }

  private async run(load: Load, task: MappingTask): Promise<void> {
    try {
      await whenDone(this.checkedDependencies(load))
      if (!this.disposed && this.loads.includes(load)) await task()
      load.done = true
    } catch (cause) {
      throw new Error(`Could not load the mappings of ${load.key.name}: ${messageOf(cause)}`, { cause })
    }
  }

  private checkedDependencies(load: Load): Load[] {
    const { dependsOn } = load
    if (dependsOn === null) return []
    const direct = this.dependenciesOf(load)
    if (direct.length === 0 && !this.protocols.some((key) => keysOverlap(key, dependsOn))) {
      throw new Error(`they depend on ${dependsOn.name}, which is not registered`)
    }
    const reached = new Set(direct)
    for (const dependency of reached) for (const next of this.dependenciesOf(dependency)) reached.add(next)
    if (reached.has(load)) throw new Error(`their dependency on ${dependsOn.name} forms a cycle`)
    return direct
  }

  private dependenciesOf({ dependsOn }: Load): Load[] {
    return dependsOn === null ? [] : this.loadsOf(dependsOn)
  }

  private loadsOf(key: ProtocolKey): Load[] {
    return this.loads.filter((load) => keysOverlap(load.key, key))
  }
}

async function whenDone(loads: readonly Load[]): Promise<void> {
  await Promise.all(loads.map((load) => load.promise))
}
