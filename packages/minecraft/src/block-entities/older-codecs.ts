/** Until 1.18 a block entity was sent as it is saved: with its type and position among its data. */
import { before, NEWEST, unchangedBetween } from '../items/end'
import { asMembers } from '../items/lenient'
import type { Leg } from '../leg'
import { asNumber, asString, type Compound, type Tag } from '../nbt/tag'
import { fullName, shortName } from '../registries/registry'
import type { ValueCodec } from '../values/value-codec'
import { decodeData, INERT_TYPE, type BlockEntity } from './codecs'
import { convertBlockEntity } from './data'

export interface Position {
  x: number
  y: number
  z: number
}

const IDS_UNTIL_1_11 = new Map(
  `furnace:Furnace chest:Chest ender_chest:EnderChest jukebox:RecordPlayer dispenser:Trap dropper:Dropper sign:Sign
  mob_spawner:MobSpawner noteblock:Music piston:Piston brewing_stand:Cauldron enchanting_table:EnchantTable
  end_portal:Airportal command_block:Control beacon:Beacon skull:Skull daylight_detector:DLDetector hopper:Hopper
  comparator:Comparator flower_pot:FlowerPot banner:Banner structure_block:Structure end_gateway:EndGateway`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
)
const TYPES_UNTIL_1_11 = new Map([...IDS_UNTIL_1_11].map(([type, id]) => [id, type]))

/** The types that `tile_entity_data` can update, by their number. Clients ignore any other number. */
const UPDATED = `${INERT_TYPE} mob_spawner command_block beacon skull conduit banner structure_block end_gateway sign
  shulker_box bed jigsaw campfire beehive`.split(/\s+/)
const UPDATED_UNTIL_1_13 = UPDATED.map((type) => (type === 'conduit' ? 'flower_pot' : type))

const updatedBy = (leg: Leg): string[] => (before(leg, '1.13') ? UPDATED_UNTIL_1_13 : UPDATED)

const same = unchangedBetween('1.9', '1.11', '1.12', '1.13', '1.14', '1.16', '1.17')

function read(saved: Compound, leg: Leg, type: string): Compound | undefined {
  const { id, x, y, z, ...data } = saved
  return decodeData(data, leg, type)
}

/** Clients take the position from the data, whatever the packet says. */
function write(data: Compound | undefined, leg: Leg, type: string, { x, y, z }: Position): Compound {
  const id = (before(leg, '1.11') && IDS_UNTIL_1_11.get(type)) || fullName(type)
  return { ...(data && convertBlockEntity(type, data, NEWEST, leg)), id, x, y, z }
}

export const blockEntityAction: ValueCodec<number, string> = {
  decode: (action, leg) => updatedBy(leg)[action] ?? INERT_TYPE,
  encode: (type, leg) => Math.max(updatedBy(leg).indexOf(type), 0),
  same,
}

export const savedBlockEntity: ValueCodec<Tag | undefined, Compound | undefined, [type: string, at: Position]> = {
  decode: (tag, leg, type) => read(asMembers(tag) ?? {}, leg, type),
  encode: write,
  same,
}

export const savedBlockEntities: ValueCodec<Tag[], BlockEntity[], [chunkX: number, chunkZ: number]> = {
  decode: (tags, leg) =>
    tags.flatMap((tag) => {
      const saved = asMembers(tag) ?? {}
      const id = asString(saved.id)
      const [x, y, z] = [saved.x, saved.y, saved.z].map(asNumber)
      if (id === undefined || x === undefined || y === undefined || z === undefined) return []
      const type = TYPES_UNTIL_1_11.get(id) ?? shortName(id)
      return { x: x & 15, y: y | 0, z: z & 15, type, nbtData: read(saved, leg, type) }
    }),
  encode: (entities, leg, chunkX, chunkZ) =>
    entities.map(({ x, y, z, type, nbtData }) =>
      write(nbtData, leg, type, { x: chunkX * 16 + x, y, z: chunkZ * 16 + z }),
    ),
  same,
}
