import type { GameData } from '../game/game-data'
import type { Packet, Params } from '../schema/codec'
import type { Direction, State } from '../schema/editing'
import type { SessionModel } from './model'

/**
 * A numbered demand of vanilla peers, or a kind of fault: a broken size `limit`, an unknown `id`, invalid `text`,
 * another bad `value`, or a `kick`.
 */
export type Rule = number | 'limit' | 'id' | 'text' | 'value' | 'kick'

export type Report = (rule: Rule, detail: string) => void

/** What the rules of one connection can see and do. */
export interface Court {
  readonly protocol: number
  readonly game: GameData
  /** Already includes the packet at hand. */
  readonly model: SessionModel
  /** The direction of the packets under judgement. */
  readonly inbound: Direction
  /** As they were before the packet at hand. */
  readonly states: Readonly<Record<Direction, State>>
  /** The rules asked for that do not apply by default. */
  readonly also: readonly Rule[]
  now(): number
  readonly report: Report
  /** For what vanilla logs or repairs by itself. */
  readonly warn: Report
}

/** Keyed by packet name, by `state.name`, or by `*` for every packet, which runs first. */
export type Handlers = Record<string, (params: Params, packet: Packet) => void>

export interface Checks {
  received?: Handlers
  sent?: Handlers
  /** Reports what is still owed. It may run more than once. */
  finish?(): void
}

/** Makes one topic's checks for one connection. */
export type RuleSet = (court: Court) => Checks
