import { AsyncLocalStorage } from 'node:async_hooks'
import { injectable } from '../container'

/** An addon, as far as its registrations go. */
export class Owner {
  /** Null once the addon has been unloaded. */
  undos: (() => void)[] | null = []
  readonly cleanups: (() => void | Promise<void>)[] = []

  constructor(readonly name: string) {}
}

/** Knows whose code is running, so that what an addon registers can be undone. Null stands for the host itself. */
@injectable()
export class Ownership {
  private readonly acrossAwaits = new AsyncLocalStorage<Owner | null>()
  private following = 0
  private running: Owner | null | undefined

  get current(): Owner | null {
    return this.running === undefined ? (this.acrossAwaits.getStore() ?? null) : this.running
  }

  /** Called right after a registration, with the way to take it back. */
  record(undo: () => void): void {
    const owner = this.current
    if (owner?.undos === null) {
      undo()
      throw new Error(`${owner.name} has been unloaded, and can register nothing more`)
    }
    owner?.undos.push(undo)
  }

  /** Covers what `action` does before it returns. Cheap enough for each packet. */
  runAs<Result>(owner: Owner | null | undefined, action: () => Result): Result {
    const outer = this.running
    this.running = owner
    try {
      return action()
    } finally {
      this.running = outer
    }
  }

  /** Covers `action` until it settles. */
  async follow<Result>(owner: Owner | null, action: () => Result | Promise<Result>): Promise<Result> {
    this.following++
    try {
      return await this.runAs(undefined, () => this.acrossAwaits.run(owner, action))
    } finally {
      // While it is on, every promise and timer of the process pays for it.
      if (--this.following === 0) this.acrossAwaits.disable()
    }
  }
}

/** A value that several owners may set. The latest counts, and the one before it again once that is unloaded. */
export class Layered<Value> {
  private layers: { readonly owner: Owner | null; readonly value: Value }[] = []

  constructor(
    private readonly ownership: Ownership,
    private readonly onChange: () => void = () => {},
  ) {}

  get value(): Value | undefined {
    return this.layers.at(-1)?.value
  }

  set(value: Value): void {
    const owner = this.ownership.current
    const others = (): typeof this.layers => this.layers.filter((layer) => layer.owner !== owner)
    const isFirst = others().length === this.layers.length
    this.layers = [...others(), { owner, value }]
    this.onChange()
    if (!isFirst) return
    this.ownership.record(() => {
      this.layers = others()
      this.onChange()
    })
  }
}

/** A set whose members stay while anyone who added them is loaded. */
export class Held<Member> {
  private readonly holders = new Map<Member, Set<Owner | null>>()

  constructor(
    private readonly ownership: Ownership,
    private readonly onRemoved: (member: Member) => void,
  ) {}

  has(member: Member): boolean {
    return this.holders.has(member)
  }

  members(): Member[] {
    return [...this.holders.keys()]
  }

  add(member: Member): void {
    const owner = this.ownership.current
    const holders = this.holders.get(member) ?? new Set()
    if (holders.has(owner)) return
    this.holders.set(member, holders.add(owner))
    this.ownership.record(() => {
      holders.delete(owner)
      if (holders.size === 0 && this.holders.get(member) === holders) this.delete(member)
    })
  }

  delete(member: Member): void {
    this.holders.delete(member)
    this.onRemoved(member)
  }
}
