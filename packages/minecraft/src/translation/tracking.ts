/** Keeps each leg's picture of the connection up to date from the packets that cross it. */
import type { Direction } from '@viahost/core'
import { CodecError } from '../codec/errors'
import type { Packets } from '../generated/packets'
import type { Dimension, Leg } from '../leg'
import { asCompound, asNumber, type Tag } from '../nbt/tag'
import { fullName, Registry, shortName } from '../registries/registry'
import { readRegistryCodec, type RegistryEntry } from '../registries/registry-codec'
import type { State } from '../version-data'
import { ProtocolVersion } from '../versions'
import { ENTITY_TRACKERS, spawn } from './entity-tracking'
import { WINDOW_TRACKERS } from './window-tracking'

export type Tracker = (packet: never, leg: Leg) => void
type Trackers = Record<Direction, Record<string, Tracker | undefined>>
type Old = Packets['1.20']['clientbound']
type New = Packets['26.1']['clientbound']
/** The dimension type is a name, but for 1.16.2 to 1.18.2, which send its body. */
type WorldChange = { dimension: Tag; name: string } & Pick<New['respawn'], 'worldState'>

/** The tallest world that vanilla accepts. */
const MAX_HEIGHT = 4064
const STATUS_INTENT = 1

const enter =
  (direction: Direction, state: State): Tracker =>
  (_, leg) =>
    void (leg.states[direction] = state)

const STATE_TRACKERS: Trackers = {
  clientbound: {
    'login.success'(_, leg) {
      if (leg.version.newerThanOrEqualTo(ProtocolVersion.v1_20_2)) leg.states.clientbound = 'configuration'
      else leg.states.clientbound = leg.states.serverbound = 'play'
    },
    'configuration.finish_configuration': (_, leg) => {
      leg.states.clientbound = 'play'
      leg.storage(Configuration).finished = true
    },
    start_configuration: enter('clientbound', 'configuration'),
  },
  serverbound: {
    'handshaking.set_protocol'({ nextState }: { nextState: number }, leg) {
      leg.states.clientbound = leg.states.serverbound = nextState === STATUS_INTENT ? 'status' : 'login'
    },
    'login.login_acknowledged': enter('serverbound', 'configuration'),
    'configuration.finish_configuration': enter('serverbound', 'play'),
    configuration_acknowledged: enter('serverbound', 'configuration'),
  },
}

class Configuration {
  /** The registries stay until a later configuration sends new ones. */
  finished = false
}

// A step may leave fields of the sender's version on a packet, so the leg's version says which ones count.
const before = (leg: Leg, version: ProtocolVersion): boolean => leg.version.olderThan(version)

/** What a body leaves out is as in the vanilla dimension of that name. */
function dimensionOf(leg: Leg, { key, value }: RegistryEntry = { key: '' }): Dimension {
  const body = asCompound(value)
  const overworld = key.includes('overworld')
  const [usualMinY, usualHeight] = overworld && !before(leg, ProtocolVersion.v1_18) ? [-64, 384] : [0, 256]
  const bounds = before(leg, ProtocolVersion.v1_17) ? undefined : body
  const height = asNumber(bounds?.height) ?? usualHeight
  if (!(height >= 16 && height <= MAX_HEIGHT)) throw new CodecError(`a dimension is ${height} blocks high`)
  const shrunk = body ? asNumber(body.shrunk) : shortName(key) === 'the_nether'
  return {
    minY: asNumber(bounds?.min_y) ?? usualMinY,
    height,
    coordinateScale: asNumber(body?.coordinate_scale) || (shrunk ? 8 : 1),
    hasSkyLight: Boolean(asNumber(body?.has_skylight) ?? overworld),
  }
}

/** A registry may come in several packets, which add up. */
function learnRegistry(leg: Leg, identifier: string, entries: (RegistryEntry | undefined)[]): void {
  const name = shortName(identifier)
  // What a server calls by the name of a built-in registry is not that registry.
  if (leg.version.data.registry(name)) return
  const earlier = leg.findRegistry(name)?.names ?? []
  leg.setSentRegistry(name, new Registry([...earlier, ...entries.map((entry) => shortName(entry?.key ?? ''))]))
  if (name === 'dimension_type')
    leg.dimensions = [...leg.dimensions.slice(0, earlier.length), ...entries.map((entry) => dimensionOf(leg, entry))]
}

function learnCodec(leg: Leg, codec: Tag): void {
  leg.forgetSentRegistries()
  for (const [name, entries] of readRegistryCodec(codec)) learnRegistry(leg, name, entries)
}

function worldIn(leg: Leg, packet: WorldChange): [name: string, dimension: Dimension] {
  const { dimension, name } = before(leg, ProtocolVersion.v1_20_2) ? packet : packet.worldState
  if (typeof dimension !== 'string') return [name, dimensionOf(leg, { key: '', value: dimension })]
  if (before(leg, ProtocolVersion.v1_16)) return [fullName(dimension), dimensionOf(leg, { key: dimension })]
  return [name, leg.dimensions[leg.idOf('dimension_type', dimension)]]
}

function enterWorld(leg: Leg, packet: WorldChange): void {
  const [name, dimension] = worldIn(leg, packet)
  leg.dimension = dimension
  leg.window = null
  if (name !== leg.worldName) leg.entities.clear()
  leg.worldName = name
  spawn(leg, leg.playerId, 'player')
}

const WORLD_TRACKERS: Trackers['clientbound'] = {
  'configuration.registry_data'(packet: { codec: Tag } & New['configuration.registry_data'], leg) {
    if (before(leg, ProtocolVersion.v1_20_5)) return learnCodec(leg, packet.codec)
    if (leg.storage(Configuration).finished) leg.forgetSentRegistries()
    leg.storage(Configuration).finished = false
    learnRegistry(leg, packet.id, packet.entries)
  },
  login(packet: Old['login'] & New['login'], leg) {
    if (!before(leg, ProtocolVersion.v1_16) && before(leg, ProtocolVersion.v1_20_2))
      learnCodec(leg, packet.dimensionCodec)
    leg.playerId = packet.entityId
    leg.worldName = null
    enterWorld(leg, packet)
  },
  respawn: (packet: WorldChange, leg) => enterWorld(leg, packet),
  ...ENTITY_TRACKERS,
  ...WINDOW_TRACKERS,
}

/** Only translation needs the world, so two ends of one version follow the state alone. */
export function trackerOf(direction: Direction, key: string, withWorld: boolean): Tracker | undefined {
  const tables = [STATE_TRACKERS[direction], withWorld && direction === 'clientbound' ? WORLD_TRACKERS : {}]
  return tables.find((table) => Object.hasOwn(table, key))?.[key]
}
