import { Step, StepPath, type Direction, type ProtocolPath, type Protocol } from '@viahost/core'
import type { StandIns } from '../leg'
import type { MinecraftStep } from '../step'
import { valueCodecs, type ValueCodecs } from '../values/codecs'
import type { ValueCodec } from '../values/value-codec'
import type { PacketInfo } from '../version-data'
import type { ProtocolVersion } from '../versions'
import { trackerOf, type Tracker } from './tracking'

export interface Route {
  /**
   * `pass`: the bytes go on as they are. `renumber`: only the id changes. `translate`: decode once, run the steps
   * that touch the packet, encode once. `drop`: the first step to touch it has declared it dropped.
   */
  readonly kind: 'pass' | 'renumber' | 'translate' | 'drop'
  /** The receiver's packet of the same key. */
  readonly target: PacketInfo | undefined
  readonly tracker: Tracker | undefined
}

/** Null where no steps lead from the client's version to the server's. */
export type RouteFinder = (client: ProtocolVersion, server: ProtocolVersion) => Routes | null

export function changesState({ direction, key }: PacketInfo): boolean {
  return trackerOf(direction, key, false) !== undefined
}

export function stepsOf(protocols: readonly (Protocol | null)[]): MinecraftStep[] {
  return protocols.filter((protocol): protocol is MinecraftStep => protocol instanceof Step)
}

export function standInsOf(steps: readonly MinecraftStep[]): StandIns {
  const merged: Record<string, Record<string, string>> = {}
  for (const { standIns } of steps.flatMap(({ parts }) => parts)) {
    for (const [registry, entries] of Object.entries(standIns ?? {}))
      merged[registry] = { ...merged[registry], ...entries }
  }
  return merged
}

/** Whether every value in a packet of `sender` means the same to `receiver`. */
function readsTheSame(packet: PacketInfo, sender: ProtocolVersion, receiver: ProtocolVersion): boolean {
  const sameIds = (name: string): boolean => {
    const [sent, taken] = [sender.data.registry(name), receiver.data.registry(name)]
    // Steps only append to the registries that a server sends, so their ids hold.
    return sent && taken ? sent.isPrefixOf(taken) : sent === taken
  }
  const sameValue = (name: string): boolean =>
    (valueCodecs[name as keyof ValueCodecs] as Pick<ValueCodec<unknown, unknown>, 'same'>).same?.(sender, receiver) ??
    false
  return sender === receiver || (packet.registries.every(sameIds) && packet.values.every(sameValue))
}

/** How each packet gets between two versions. Worked out when it is first seen, and shared by all connections. */
export class Routes {
  readonly path: StepPath
  readonly standIns: StandIns
  private readonly routes = new Map<PacketInfo, Route>()

  /** `protocolPath` runs from the client to the server; `base` works on the server's own packets. */
  constructor(
    readonly client: ProtocolVersion,
    readonly server: ProtocolVersion,
    readonly protocolPath: ProtocolPath | null,
    readonly base: Protocol | null,
  ) {
    const steps = stepsOf([base, ...(protocolPath ?? []).map(({ protocol }) => protocol).reverse()])
    this.path = new StepPath(steps)
    this.standIns = standInsOf(steps)
  }

  receiverOf(direction: Direction): ProtocolVersion {
    return direction === 'clientbound' ? this.client : this.server
  }

  /** Ends of one version follow the world too, since a listener or a sent packet may need it at any time. */
  trackerOf(direction: Direction, key: string): Tracker | undefined {
    return trackerOf(direction, key, true)
  }

  routeOf(packet: PacketInfo): Route {
    let route = this.routes.get(packet)
    if (!route) this.routes.set(packet, (route = this.compile(packet)))
    return route
  }

  private compile(packet: PacketInfo): Route {
    const { direction, key } = packet
    const receiver = this.receiverOf(direction)
    const target = receiver.data.packetByKey(direction, key)
    const tracker = this.trackerOf(direction, key)
    const hooks = this.path.hooksFor(direction, key)
    const untouched =
      hooks.length === 0 &&
      target?.layoutId === packet.layoutId &&
      readsTheSame(packet, packet.version as ProtocolVersion, receiver)
    if (untouched) return { kind: target.id === packet.id ? 'pass' : 'renumber', target, tracker }
    return { kind: hooks[0]?.drop && !tracker ? 'drop' : 'translate', target, tracker }
  }
}
