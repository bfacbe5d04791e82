import { StepChain, StepPath, type Direction, type Step, type UserConnection, type Version } from '@viahost/core'
import type { Leg } from '../leg'
import type { ProtocolVersion } from '../versions'
import type { RouteFinder, Routes } from './routes'
import type { Session } from './session'

/** Where packets that are written in one version get into a connection. */
export interface Entrance {
  /** The sender, as if it spoke that version. */
  readonly leg: Leg
  run(key: string, fields: object): void
}

function inOrder(steps: readonly Step[], direction: Direction): readonly Step[] {
  return direction === 'clientbound' ? steps : steps.toReversed()
}

function takes(step: Step, version: Version, direction: Direction): boolean {
  return !step.isBaseProtocol() && version === inputOf(step, direction)
}

const inputOf = (step: Step, direction: Direction): Version =>
  direction === 'clientbound' ? step.serverVersion : step.clientVersion

/** One connection's entrances. Each joins the connection's own steps as early as it can, for what those remember. */
export class Entrances {
  private readonly known = new Map<string, Entrance & { readonly routes: Routes }>()
  private worldsSeen = 0

  constructor(
    private readonly session: Session,
    private readonly connection: UserConnection,
    private readonly findRoutes: RouteFinder,
  ) {}

  /** Throws if no steps lead from `version` to the receiver's. */
  from(version: ProtocolVersion, direction: Direction): Entrance {
    const { session } = this
    const routes = this.routesFrom(version, direction)
    // A join may come with new registries, and steps start afresh with it.
    if (this.worldsSeen !== session.worldsJoined || !session.inWorld) this.known.clear()
    this.worldsSeen = session.worldsJoined

    const name = `${version.name} ${direction}`
    let entrance = this.known.get(name)
    if (entrance?.routes !== routes) {
      entrance = { ...this.build(version, direction, routes, () => this.known.delete(name)), routes }
      this.known.set(name, entrance)
    }
    const { playerId, worldName, dimensions, dimension, window } = session.senderOf(direction)
    Object.assign(entrance.leg, { playerId, worldName, dimensions, dimension, window })
    return entrance
  }

  private routesFrom(version: ProtocolVersion, direction: Direction): Routes {
    const { session } = this
    const receiver = session.receiverOf(direction)
    if (version === receiver.version || this.positionOf(version, direction) >= 0) return session.routes
    const routes =
      direction === 'clientbound'
        ? this.findRoutes(receiver.version, version)
        : this.findRoutes(version, receiver.version)
    if (routes) return routes
    throw new Error(`No steps lead from a ${version.name} packet to a ${receiver.version.name} ${receiver.end}`)
  }

  /** How many of the connection's steps a packet of `version` has behind it; -1 if that is not on its path. */
  private positionOf(version: Version, direction: Direction): number {
    return inOrder(this.session.routes.path.steps, direction).findIndex((step) => takes(step, version, direction))
  }

  private build(version: ProtocolVersion, direction: Direction, routes: Routes, discard: () => void): Entrance {
    const { session, connection } = this
    const leg = session.senderOf(direction).speaking(version)
    const pastAll = session.routes.path.steps.length
    const ownSteps = (from: Version | undefined): Entrance['run'] => {
      const position = from ? this.positionOf(from, direction) : -1
      return (key, fields) => session.chain.run(direction, key, fields, position < 0 ? pastAll : position)
    }
    if (routes === session.routes) return { leg, run: ownSteps(version) }

    const steps = inOrder(routes.path.steps, direction).filter((step) => !step.isBaseProtocol())
    const junction = steps.find((step) => this.positionOf(inputOf(step, direction), direction) >= 0)
    const approach = junction ? steps.slice(0, steps.indexOf(junction)) : steps
    const onward = ownSteps(junction && inputOf(junction, direction))
    const [client, server] = direction === 'clientbound' ? [session.client, leg] : [leg, session.server]
    const chain = new StepChain(new StepPath(inOrder(approach, direction)), {
      connection,
      client,
      server,
      // A reply would go to a peer that does not exist.
      deliver: (toward, key, fields) => toward === direction && onward(key, fields),
    })
    return {
      leg,
      run(key, fields) {
        // Nothing would ever answer these steps, so they would hold every later packet for good.
        if (chain.holds(direction, key)) {
          discard()
          throw new Error(`The steps from ${version.name} are waiting for a peer of that version`)
        }
        chain.run(direction, key, fields)
      },
    }
  }
}
