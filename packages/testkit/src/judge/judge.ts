import { gameData, type GameData } from '../game/game-data'
import { peerVersion, V, type PeerVersion, type VersionLike } from '../game/versions'
import { packetCodec, type Packet, type PacketCodec } from '../schema/codec'
import type { Direction, State } from '../schema/editing'
import { SessionModel } from './model'
import type { Checks, Court, Report, Rule, RuleSet } from './rule-set'

export interface Violation {
  readonly rule: Rule
  /** Such as `rule 28: section 3 claims 10 non-air blocks, has 12 (play.map_chunk)`. */
  readonly message: string
}

/** In `well-formed` mode each packet is judged by itself, and nothing is demanded of their order. */
export type JudgeMode = 'strict' | 'well-formed'

export interface JudgeOptions {
  mode?: JudgeMode
  /** Rules to let pass, each with the reason. */
  allow?: Partial<Record<Rule, string>>
  /**
   * Rules that only a test can know to apply: 20 and 38 where the server is older than 1.13, and 48 where the test
   * drives the clock.
   */
  also?: readonly (20 | 38 | 48)[]
  /** The state that both directions start in; the handshake by default. */
  state?: State
  /** The clock for time-outs, in milliseconds. */
  now?: () => number
}

export interface RuleBook {
  /** About one packet at a time. */
  form: readonly RuleSet[]
  /** About what came before. */
  context: readonly RuleSet[]
}

const MAX_FINDINGS = 1000
const maxPacketBytes = (protocol: number, direction: Direction): number =>
  direction === 'toClient' && protocol >= V.v1_17_1 ? 8 << 20 : 2 << 20

/** Follows one side of one connection, and records where the other side does what vanilla would not put up with. */
export abstract class Judge {
  readonly version: PeerVersion
  readonly game: GameData
  readonly model: SessionModel
  readonly states: Record<Direction, State>
  readonly violations: Violation[] = []
  readonly warnings: Violation[] = []
  mode: JudgeMode
  private readonly codec: PacketCodec
  private readonly checks: Checks[]
  private findings = this.violations
  private subject = ''

  protected constructor(
    version: VersionLike,
    readonly inbound: Direction,
    rules: RuleBook,
    private readonly options: JudgeOptions,
  ) {
    this.version = peerVersion(version)
    this.game = gameData(version)
    this.codec = packetCodec(version)
    this.model = new SessionModel(this.game)
    this.mode = options.mode ?? 'strict'
    const start = options.state ?? 'handshaking'
    this.states = { toClient: start, toServer: start }
    const { game, model, states } = this
    const court = (applies: () => boolean): Court => ({
      ...{
        protocol: game.protocol,
        game,
        model,
        states,
        inbound,
        now: options.now ?? Date.now,
        also: options.also ?? [],
      },
      report: (rule, detail) => applies() && this.report(rule, detail),
      warn: (rule, detail) => applies() && this.record(this.warnings, rule, detail),
    })
    this.checks = [
      ...rules.form.map((ruleSet) => ruleSet(court(() => true))),
      ...rules.context.map((ruleSet) => ruleSet(court(() => this.mode === 'strict'))),
    ]
  }

  get outbound(): Direction {
    return this.inbound === 'toClient' ? 'toServer' : 'toClient'
  }

  /** Judges a packet (id and body, uncompressed) from the other side, and returns it if it parses. */
  receive(bytes: Buffer): Packet | undefined {
    const state = this.states[this.inbound]
    const name = this.codec.nameOf(state, this.inbound, bytes)
    this.subject = `${state}.${name ?? 'unknown'}`
    const limit = maxPacketBytes(this.version.protocol, this.inbound)
    if (bytes.length > limit) this.report(2, `a packet of ${bytes.length} bytes is over the limit of ${limit}`)
    let packet: Packet | undefined
    try {
      packet = this.codec.decode(state, this.inbound, bytes)
    } catch (error) {
      const early = !name && state === 'login' && this.inbound === 'toServer' && this.version.protocol < V.v1_20_2
      this.report(early ? 6 : 1, (error as Error).message)
    }
    if (packet) this.take(packet, this.inbound)
    this.subject = ''
    return packet
  }

  /** Tells the judge what its own side sends. That is for the other side to judge, so it may be anything. */
  sent(bytes: Buffer): Packet | undefined {
    let packet: Packet
    try {
      packet = this.codec.decode(this.states[this.outbound], this.outbound, bytes)
    } catch {
      return undefined
    }
    this.take(packet, this.outbound)
    return packet
  }

  /** Records a violation that was seen outside the packets, as in their framing. */
  readonly report: Report = (rule, detail) => {
    if (this.options.allow?.[rule] === undefined) this.record(this.findings, rule, detail)
  }

  /** The violations so far, and what would be missing if the connection ended now. It may go on afterwards. */
  finish(): Violation[] {
    const findings = (this.findings = [...this.violations])
    for (const checks of this.checks) checks.finish?.()
    this.findings = this.violations
    return findings
  }

  assertClean(): void {
    const findings = this.finish()
    if (findings.length === 0) return
    const side = this.inbound === 'toClient' ? 'client' : 'server'
    const lines = [...new Set(findings.map(({ message }) => `\n  ${message}`))].slice(0, 30)
    throw new Error(`A vanilla ${this.version.name} ${side} would object ${findings.length} times:${lines.join('')}`)
  }

  private record(list: Violation[], rule: Rule, detail: string): void {
    const message = `rule ${rule}: ${detail}${this.subject && ` (${this.subject})`}`
    if (list.length < MAX_FINDINGS) list.push({ rule, message })
  }

  private take(packet: Packet, direction: Direction): void {
    if (direction === 'toClient') this.model.update(packet)
    for (const checks of this.checks) {
      const handlers = direction === this.inbound ? checks.received : checks.sent
      for (const key of ['*', `${packet.state}.${packet.name}`, packet.name]) handlers?.[key]?.(packet.params, packet)
    }
    this.advance(packet, direction)
  }

  private advance({ state, name, params }: Packet, direction: Direction): void {
    const { states } = this
    if (name === 'set_protocol') states.toClient = states.toServer = params.nextState === 1 ? 'status' : 'login'
    else if (name === 'finish_configuration') states[direction] = 'play'
    else if (/^(login_acknowledged|start_configuration|configuration_acknowledged)$/.test(name)) {
      states[direction] = 'configuration'
    } else if (state === 'login' && name === 'success') {
      if (this.version.protocol >= V.v1_20_2) states.toClient = 'configuration'
      else states.toClient = states.toServer = 'play'
    }
  }
}
