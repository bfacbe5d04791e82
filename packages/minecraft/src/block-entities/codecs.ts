import { before, NEWEST, unchangedBetween } from '../items/end'
import { asMembers } from '../items/lenient'
import type { Leg } from '../leg'
import type { Compound, Tag } from '../nbt/tag'
import type { ValueCodec } from '../values/value-codec'
import type { ProtocolVersion } from '../versions'
import { convertBlockEntity } from './data'

/** A block entity in a chunk: `x` and `z` are within the chunk. */
export interface BlockEntity {
  x: number
  y: number
  z: number
  type: string
  nbtData?: Compound
}

type Wire = Omit<BlockEntity, 'type' | 'nbtData'> & { type: number; nbtData?: Tag }

const TYPES = 'block_entity_type'
/** Clients ignore data for a block entity of another type than the one that is there, and read nothing from this. */
export const INERT_TYPE = 'daylight_detector'

const sameData = unchangedBetween('1.19', '1.20', '1.20.2', '1.20.3', '1.20.5', '1.21.2', '1.21.4', '1.21.5', '1.21.9')

function same(sender: ProtocolVersion, receiver: ProtocolVersion): boolean {
  const [sent, taken] = [sender.data.registry(TYPES), receiver.data.registry(TYPES)]
  return sameData(sender, receiver) && Boolean(taken && sent?.isPrefixOf(taken))
}

export function decodeData(tag: Tag | undefined, leg: Leg, type: string): Compound | undefined {
  const data = asMembers(tag)
  return data && convertBlockEntity(type, data, leg, NEWEST)
}

/** Until 1.20.5 clients skipped types that they did not know, and servers relied on it. */
export const blockEntityType: ValueCodec<number, string> = {
  decode: (id, leg) => leg.registry(TYPES).names[id] ?? INERT_TYPE,
  encode: (type, leg) => leg.idOf(TYPES, leg.resolve(TYPES, type) ?? INERT_TYPE),
  same,
}

export const blockEntityData: ValueCodec<Tag | undefined, Compound | undefined, [type: string]> = {
  decode: decodeData,
  encode(data, leg, type) {
    if (data && leg.resolve(TYPES, type)) return convertBlockEntity(type, data, NEWEST, leg)
    return before(leg, '1.20.5') ? undefined : {}
  },
  same,
}

export const blockEntities: ValueCodec<Wire[], BlockEntity[]> = {
  decode: (entities, leg) =>
    entities.flatMap(({ x, y, z, type: id, nbtData }) => {
      const type: string | undefined = leg.registry(TYPES).names[id]
      return type ? { x, y, z, type, nbtData: decodeData(nbtData, leg, type) } : []
    }),
  encode: (entities, leg) =>
    entities.flatMap(({ x, y, z, type, nbtData }) => {
      if (!leg.resolve(TYPES, type)) return []
      return {
        x,
        y,
        z,
        type: leg.idOf(TYPES, type),
        nbtData: nbtData && convertBlockEntity(type, nbtData, NEWEST, leg),
      }
    }),
  same,
}
