import { gameData } from './game/game-data'
import { words } from './game/names'
import { capturedNames, hasCaptures, readCaptured } from './game/sources'
import { PEER_VERSIONS, perVersion, V, type PeerVersion, type VersionLike } from './game/versions'
import { SessionModel } from './judge/model'
import { PacketSampler } from './samples/sampler'
import { packetCodec, type Packet, type Params } from './schema/codec'
import { lightFields, tabListEntries } from './scripted/contents'

export interface Capture extends Packet {
  /** False for the few packets made up to give the real ones their context. */
  readonly captured: boolean
}

/** The versions of which PrismarineJS captured a vanilla server. */
export const CAPTURED_VERSIONS: readonly PeerVersion[] = PEER_VERSIONS.filter(hasCaptures)

/** A join as vanilla sends it, then whatever creates things. All other packets follow these, by name. */
const FIRST = words(`login feature_flags custom_payload difficulty abilities held_item_slot declare_recipes tags
  declare_commands unlock_recipes position server_data player_info initialize_world_border update_time spawn_position
  update_view_position update_light map_chunk_bulk map_chunk named_entity_spawn spawn_entity_painting spawn_entity_living
  spawn_entity open_window scoreboard_objective`)
/** Whatever removes things. */
const LAST = words(
  'close_window collect entity_destroy player_remove combat_event death_combat_event unload_chunk respawn',
)

const EATS_GRASS = 10
const RESETS_TENTACLES = 19

function readCaptures(version: PeerVersion): Capture[] {
  const rank = (name: string): number =>
    FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1
  return capturedNames(version)
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'))
    .flatMap((name) => readCaptured(version, name))
    .map((bytes) => ({ ...packetCodec(version).decode('play', 'toClient', bytes), captured: true }))
}

function madeUp(version: PeerVersion, name: string, params: Params = {}): Capture {
  const codec = packetCodec(version)
  return { ...codec.decode('play', 'toClient', codec.encode('play', 'toClient', name, params)), captured: false }
}

/** The type of each entity whose spawn was not captured, where what happens to it gives the type away. */
function inferredTypes(version: PeerVersion, captures: readonly Capture[]): Map<number, string> {
  const bow = gameData(version).idOf('item', 'bow')
  const types = new Map<number, string>()
  for (const { name, params } of captures) {
    if (name === 'collect') types.set(params.collectedEntityId, 'item')
    if (name === 'entity_status' && params.entityStatus === EATS_GRASS) types.set(params.entityId, 'sheep')
    if (name === 'entity_status' && params.entityStatus === RESETS_TENTACLES) types.set(params.entityId, 'squid')
    const held = name === 'entity_equipment' && (params.item ?? params.equipments[0].item)
    if (held && (held.itemId ?? held.blockId) === bow) types.set(params.entityId, 'skeleton')
  }
  for (const { name, params } of captures) if (/^login$|spawn/.test(name)) types.delete(params.entityId)
  return types
}

function withSpawns(version: PeerVersion, captures: Capture[]): Capture[] {
  const delimiters = captures.filter(({ name }) => name === 'bundle_delimiter')
  if (delimiters.length % 2 === 1) delimiters.push(madeUp(version, 'bundle_delimiter'))
  const sampler = new PacketSampler(version)
  const spawns = [...inferredTypes(version, captures)].map(([entityId, type]) => {
    const { name, params } = sampler.spawn(entityId, type)
    return madeUp(version, name, params)
  })
  return captures.flatMap((capture, index) => {
    if (capture.name === 'bundle_delimiter') return []
    if (capture.name !== 'spawn_entity') return [capture]
    // Vanilla sends each spawn in a bundle.
    const [open, close] = delimiters.splice(0, 2)
    const bundled = open ? [open, capture, close] : [capture]
    return captures[index + 1].name === 'spawn_entity' ? bundled : [...bundled, ...spawns]
  })
}

/** With five of a kind, the light of some chunks and the tab list entry of some players were not captured. */
function withPrerequisites(version: PeerVersion, captures: Capture[]): Capture[] {
  const { protocol } = version
  const model = new SessionModel(gameData(version))
  const lit = new Set<string>()
  return captures.flatMap((capture) => {
    const { name, params } = capture
    model.update(capture)
    if (name === 'update_light') lit.add(`${params.chunkX},${params.chunkZ}`)
    if (name === 'map_chunk' && protocol >= V.v1_14 && protocol < V.v1_18 && !lit.has(`${params.x},${params.z}`)) {
      return [
        madeUp(version, 'update_light', { chunkX: params.x, chunkZ: params.z, ...lightFields(protocol) }),
        capture,
      ]
    }
    if (name !== 'named_entity_spawn' || model.tabList.has(params.playerUUID)) return capture
    const entries = tabListEntries(protocol, [{ uuid: params.playerUUID, name: 'Other', gamemode: 0 }])
    return [madeUp(version, 'player_info', entries), capture]
  })
}

const ordered = perVersion((version) => withPrerequisites(version, withSpawns(version, readCaptures(version))))

/**
 * The play packets that PrismarineJS captured from a vanilla server, in an order that a client accepts.
 * They were stored without their order, and at most five of a kind.
 */
export const orderedCaptures = (version: VersionLike = V.v1_20): Capture[] => [...ordered(version)]
