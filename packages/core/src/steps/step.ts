import type { UserConnection } from '../connection/user-connection'
import { Protocol } from '../protocol/protocol'
import type { Direction } from '../translator'
import type { Version } from '../version'

/** A version's packet types, by direction and key. */
export type PacketTypes = Record<Direction, object>

/** Declares that something cannot be expressed on the other side. */
export class Drop {
  constructor(readonly reason: string) {}
}

export function drop(reason: string): Drop {
  return new Drop(reason)
}

export interface HoldLimit {
  readonly packets: number
  readonly bytes: number
}

/** What a handler can do. `Onward` are the packets of the side its packet goes to, `Back` of the side it came from. */
export interface StepContext<State, Onward, Back, Peer> {
  /** This definition's own state for this connection. */
  readonly state: State
  readonly connection: UserConnection
  /** What the game knows of the two real ends, however many steps away they are. */
  readonly client: Peer
  readonly server: Peer
  /** Sends a packet onward now, so ahead of the one being handled. Returning its null puts it in that one's place. */
  readonly send: <Key extends keyof Onward & string>(key: Key, packet: Onward[Key]) => null
  /** Sends a packet onward right behind the one being handled. */
  readonly sendAfter: <Key extends keyof Onward & string>(key: Key, packet: Onward[Key]) => void
  readonly reply: <Key extends keyof Back & string>(key: Key, packet: Back[Key]) => null
  /**
   * Queues what comes from now on, but for the keys in `except`; queued ones among those go at once. A packet that
   * changes the protocol state must be among them.
   */
  readonly hold: (direction: Direction, limit: HoldLimit, except?: readonly string[]) => void
  /** Hands the queued packets to this step in order, and stops holding. */
  readonly release: (direction: Direction) => void
  /** Calls `action` at this interval until the connection closes; an error in it ends the connection. */
  readonly every: (milliseconds: number, action: () => void) => void
}

/** Each returns the packet as the other side knows it, or null once it has dealt with it in another way. */
export type Handlers<From, To, Context> = {
  [Key in keyof From]?:
    Drop | ((packet: From[Key], context: Context) => (Key extends keyof To ? To[Key] : never) | null)
}

/** Each sees a packet before the step's handler does, and may change it in place. */
export type Watchers<From, Context> = { [Key in keyof From]?: (packet: From[Key], context: Context) => void }

export type ClientboundContext<Server extends PacketTypes, Client extends PacketTypes, State, Peer> = StepContext<
  State,
  Client['clientbound'],
  Server['serverbound'],
  Peer
>

export type ServerboundContext<Server extends PacketTypes, Client extends PacketTypes, State, Peer> = StepContext<
  State,
  Server['serverbound'],
  Client['clientbound'],
  Peer
>

export interface StepDefinition<Server extends PacketTypes, Client extends PacketTypes, State, Peer> {
  state?: () => State
  clientbound?: Handlers<Server['clientbound'], Client['clientbound'], ClientboundContext<Server, Client, State, Peer>>
  serverbound?: Handlers<Client['serverbound'], Server['serverbound'], ServerboundContext<Server, Client, State, Peer>>
  /** A packet has one handler in a step, and any number of watchers. */
  watch?: {
    clientbound?: Watchers<Server['clientbound'], ClientboundContext<Server, Client, State, Peer>>
    serverbound?: Watchers<Client['serverbound'], ServerboundContext<Server, Client, State, Peer>>
  }
}

export type AnyPackets = Record<string, object>
export type AnyContext = StepContext<unknown, AnyPackets, AnyPackets, unknown>
type AnyTypes = Record<Direction, AnyPackets>

/** A definition with its packet types forgotten. */
export type StepPart = StepDefinition<AnyTypes, AnyTypes, unknown, unknown>

/** Translates between two neighbouring versions. Each of its parts covers one feature and keeps its own state. */
export class Step<Part extends StepPart = StepPart> extends Protocol {
  constructor(
    readonly serverVersion: Version,
    readonly clientVersion: Version,
    readonly parts: readonly Part[],
  ) {
    super(`${serverVersion.name} <-> ${clientVersion.name}`)
    for (const direction of ['clientbound', 'serverbound'] as const) {
      const keys = parts.flatMap((part) => Object.keys(part[direction] ?? {}))
      const repeated = keys.find((key, index) => keys.indexOf(key) !== index)
      if (repeated) throw new Error(`Step ${this.name} has two handlers for ${direction} ${repeated}`)
    }
  }

  handlerOf(direction: Direction, key: string): NonNullable<StepPart[Direction]>[string] {
    return this.parts.find((part) => part[direction]?.[key])?.[direction]?.[key]
  }
}

/** Joins the features of one step, each usually a file. Watchers run in this order. */
export function combine<Part extends StepPart>(...features: [Step<Part>, ...Step<Part>[]]): Step<Part> {
  const [{ serverVersion, clientVersion, name }] = features
  const stray = features.find((each) => each.serverVersion !== serverVersion || each.clientVersion !== clientVersion)
  if (stray) throw new Error(`Step ${stray.name} cannot be part of step ${name}`)
  return new Step(
    serverVersion,
    clientVersion,
    features.flatMap(({ parts }) => parts),
  )
}
