import type { Direction } from '@viahost/core'
import { CodecError } from './codec/errors'
import { blockOf, type BlockState, type BlockStates } from './registries/block-states'
import type { Registry } from './registries/registry'
import { valueCodecs, type ValueCodecs } from './values/codecs'
import type { State } from './version-data'
import type { ProtocolVersion } from './versions'

/** For each registry, what to use in place of an entry that the receiver lacks. */
export type StandIns = Readonly<Record<string, Readonly<Record<string, string>> | undefined>>

export interface Dimension {
  readonly minY: number
  readonly height: number
  readonly coordinateScale: number
  readonly hasSkyLight: boolean
}

/** One object for each spawn, so a step can key a WeakMap by it and need not clean up. */
export interface Entity {
  readonly id: number
  readonly type: string
}

/** Follows stand-ins until `has` accepts one. */
export function findStandIn(standIns: StandIns[string], name: string, has: (name: string) => boolean): string | null {
  const tried = new Set<string>()
  let candidate = name
  while (!has(candidate)) {
    if (!standIns || !Object.hasOwn(standIns, candidate) || tried.has(candidate)) return null
    tried.add(candidate)
    candidate = standIns[candidate]
  }
  return candidate
}

/** One end of a connection: its version, and what it has been told that gives its ids their meaning. */
export class Leg {
  readonly states: Record<Direction, State> = { clientbound: 'handshaking', serverbound: 'handshaking' }
  readonly entities = new Map<number, Entity>()
  playerId = -1
  worldName: string | null = null
  /** By position in the `dimension_type` registry, which servers send from 1.16 on. */
  dimensions: readonly Dimension[] = []
  dimension: Dimension = { minY: 0, height: 256, coordinateScale: 1, hasSkyLight: true }
  window: { readonly id: number; readonly menu: string } | null = null

  private readonly registries = new Map<string, Registry>()
  private readonly stored = new Map<unknown, unknown>()
  private loadedBlockStates: BlockStates | undefined

  constructor(
    readonly version: ProtocolVersion,
    readonly end: 'client' | 'server',
    private readonly standIns: StandIns = {},
    readonly values: ValueCodecs = valueCodecs,
  ) {}

  /** A built-in registry, or one that the server has sent. */
  findRegistry(name: string): Registry | undefined {
    const known = this.registries.get(name)
    if (known) return known
    const builtIn = this.version.data.registry(name)
    if (builtIn) this.registries.set(name, builtIn)
    return builtIn
  }

  registry(name: string): Registry {
    return this.findRegistry(name) ?? fail(`the ${this.end} has no ${name} registry`)
  }

  setSentRegistry(name: string, registry: Registry): void {
    this.registries.set(name, registry)
  }

  forgetSentRegistries(): void {
    this.registries.clear()
  }

  nameOf(registry: string, id: number): string {
    const name: string | undefined = this.registry(registry).names[id]
    return name ?? fail(`${this.version.name} has no ${registry} with id ${id}`)
  }

  /** The entry itself if this end has it, or else its stand-in, or else null. */
  resolve(registry: string, name: string): string | null {
    const entries = this.findRegistry(registry)
    if (!entries) return null
    return entries.has(name) ? name : findStandIn(this.standIns[registry], name, (each) => entries.has(each))
  }

  idOf(registry: string, name: string): number {
    const entries = this.registry(registry)
    const id = entries.idOf(name) ?? entries.idOf(this.resolve(registry, name) ?? name)
    return id ?? fail(`${this.version.name} has no ${registry} named ${name}`)
  }

  get blockStates(): BlockStates {
    return (this.loadedBlockStates ??=
      this.version.data.blockStates ?? fail(`${this.version.name} has no block states`))
  }

  blockStateOf(id: number): BlockState {
    return this.blockStates.stateOf(id) ?? fail(`${this.version.name} has no block state with id ${id}`)
  }

  blockStateId(state: BlockState): number {
    const id = this.blockStates.idOf(state)
    if (id !== undefined) return id
    const block = blockOf(state)
    const standIn = this.resolve('block', block) ?? block
    return (
      this.blockStates.idOf(standIn + state.slice(block.length)) ?? fail(`${this.version.name} has no block ${block}`)
    )
  }

  /** This end as it would be in another version, for reading a packet that was written in that one. */
  speaking(version: ProtocolVersion): Leg {
    if (version === this.version) return this
    const { entities, playerId, dimensions, dimension, window } = this
    const leg = Object.assign(new Leg(version, this.end, this.standIns), {
      entities,
      playerId,
      dimensions,
      dimension,
      window,
    })
    for (const [name, registry] of this.registries)
      if (!version.data.registry(name)) leg.setSentRegistry(name, registry)
    return leg
  }

  /** What a value codec keeps for this end: one instance of `type`, made on first use. */
  storage<Value>(type: new () => Value): Value {
    if (!this.stored.has(type)) this.stored.set(type, new type())
    return this.stored.get(type) as Value
  }
}

function fail(message: string): never {
  throw new CodecError(message)
}
