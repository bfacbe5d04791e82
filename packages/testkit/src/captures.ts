import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gameData } from './game/game-data'
import { words } from './game/names'
import { load } from './game/sources'
import { V } from './game/versions'
import { packetCodec, type Packet, type Params } from './schema/codec'

export interface Capture extends Packet {
  /** False for the few packets made up to give the real ones their context. */
  readonly captured: boolean
}

/** A join as vanilla sends it, then whatever creates things. All other packets follow these, by name. */
const FIRST = words(`login feature_flags custom_payload difficulty abilities held_item_slot declare_recipes tags
  declare_commands unlock_recipes position server_data player_info initialize_world_border update_time spawn_position
  update_view_position map_chunk update_light named_entity_spawn spawn_entity open_window scoreboard_objective`)
/** Whatever removes things. */
const LAST = words('close_window collect entity_destroy player_remove death_combat_event respawn')

const EATS_GRASS = 10
const RESETS_TENTACLES = 19

function readCaptures(): Capture[] {
  const root = join(dirname(load.resolve('minecraft-packets')), 'minecraft-packets/data/pc/1.20.1/from-server')
  const rank = (name: string): number =>
    FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : LAST.indexOf(name) + 1
  return readdirSync(root)
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'))
    .flatMap((name) =>
      readdirSync(join(root, name))
        .filter((file) => file.endsWith('.raw'))
        .sort()
        .map((file) => readFileSync(join(root, name, file))),
    )
    .map((bytes) => ({ ...packetCodec(V.v1_20).decode('play', 'toClient', bytes), captured: true }))
}

function madeUp(name: string, params: Params = {}): Capture {
  const codec = packetCodec(V.v1_20)
  return { ...codec.decode('play', 'toClient', codec.encode('play', 'toClient', name, params)), captured: false }
}

/** The type of each entity whose spawn was not captured, where what happens to it gives the type away. */
function inferredTypes(captures: readonly Capture[]): Map<number, string> {
  const game = gameData(V.v1_20)
  const types = new Map<number, string>()
  for (const { name, params } of captures) {
    if (name === 'collect') types.set(params.collectedEntityId, 'item')
    if (name === 'entity_status' && params.entityStatus === EATS_GRASS) types.set(params.entityId, 'sheep')
    if (name === 'entity_status' && params.entityStatus === RESETS_TENTACLES) types.set(params.entityId, 'squid')
    if (name === 'entity_equipment' && params.equipments[0].item.itemId === game.idOf('item', 'bow')) {
      types.set(params.entityId, 'skeleton')
    }
  }
  for (const { name, params } of captures)
    if (/^(login|spawn_entity|named_entity_spawn)$/.test(name)) types.delete(params.entityId)
  return types
}

/**
 * The play packets that PrismarineJS captured from a vanilla 1.20.1 server, in an order that a client accepts.
 * They were stored without their order, and at most five of a kind.
 */
export function orderedCaptures(): Capture[] {
  const captures = readCaptures()
  const delimiters = captures.filter(({ name }) => name === 'bundle_delimiter')
  if (delimiters.length % 2 === 1) delimiters.push(madeUp('bundle_delimiter'))
  const spawns = [...inferredTypes(captures)].map(([entityId, type]) =>
    madeUp('spawn_entity', {
      ...{ entityId, type: gameData(V.v1_20).idOf('entity_type', type), x: 0.5, y: 117, z: 0.5 },
      objectUUID: `00000000-0000-4000-8000-${String(entityId).padStart(12, '0')}`,
      ...{ pitch: 0, yaw: 0, headPitch: 0, objectData: 0, velocity: { x: 0, y: 0, z: 0 } },
    }),
  )
  return captures.flatMap((capture, index) => {
    if (capture.name === 'bundle_delimiter') return []
    if (capture.name !== 'spawn_entity') return [capture]
    // Vanilla sends each spawn in a bundle.
    const [open, close] = delimiters.splice(0, 2)
    const bundled = open ? [open, capture, close] : [capture]
    return captures[index + 1].name === 'spawn_entity' ? bundled : [...bundled, ...spawns]
  })
}
