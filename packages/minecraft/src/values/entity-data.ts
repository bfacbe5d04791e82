import { CodecError } from '../codec/errors'
import type { NewestTypes } from '../generated/packets'
import type { Leg } from '../leg'
import type { Tag } from '../nbt/tag'
import { ProtocolVersion } from '../versions'
import { sameBlockStates } from './blocks'
import { entityBlockState } from './old-entities'
import type { ValueCodec } from './value-codec'

type NewestEntry = NewestTypes['EntityDataValue']

/** The serializers of the newest version, and the ones that have since been retired. */
export type EntityValue = NewestEntry | { type: 'compound_tag'; value: Tag }

/** One synchronised field of an entity. */
export type EntityDatum = { name: string } & EntityValue

export interface WireDatum {
  index: number
  entry: { type: string; value?: unknown }
}

/** Has only the fields that all entities share, in every version. */
export const PLAINEST_ENTITY = 'lightning_bolt'

const NUMERIC = new Set(['boolean', 'byte', 'short', 'int', 'float'])
const NO_FIELDS: readonly string[] = []

const blockNumbering = (leg: Leg): ValueCodec<number, string> =>
  leg.version.olderThan(ProtocolVersion.v1_13)
    ? entityBlockState
    : { decode: (id) => leg.blockStateOf(id), encode: (state) => leg.blockStateId(state) }

/** The same value in another serializer, or null if it has no meaning there. */
function convert(entry: WireDatum['entry'], type: string, leg: Leg): WireDatum['entry'] | null {
  if (entry.type === type) return entry
  if (NUMERIC.has(entry.type)) {
    const number = Number(entry.value)
    if (type.endsWith('block_state')) return { type, value: blockNumbering(leg).decode(number, leg) }
    if (type === 'boolean') return { type, value: number !== 0 }
    if (type === 'byte') return { type, value: (number << 24) >> 24 }
    return NUMERIC.has(type) ? { type, value: type === 'float' ? number : number | 0 } : null
  }
  if (!entry.type.endsWith('block_state') || !NUMERIC.has(type)) return null
  return { type, value: blockNumbering(leg).encode(entry.value as string, leg) }
}

/** Older clients shrug off a field in the wrong serializer and newer ones leave, so it is mended or left out. */
function decodeFor(entityType: string, wire: WireDatum[], leg: Leg): EntityDatum[] {
  const fields = leg.version.data.entityData?.get(entityType) ?? NO_FIELDS
  const serializers = leg.version.data.entitySerializers?.get(entityType)
  const data: EntityDatum[] = []
  for (const { index, entry } of wire) {
    const name = fields[index]
    if (!name) continue
    // A minecart's block is sent as a plain number.
    const type = name === 'display_block' ? 'block_state' : (serializers?.[index]?.[0] ?? entry.type)
    const converted = convert(entry, type, leg)
    if (converted) data.push({ name, type, value: converted.value } as EntityDatum)
  }
  return data
}

function encodeFor(entityType: string, data: EntityDatum[], leg: Leg): WireDatum[] {
  const fields = leg.version.data.entityData?.get(entityType) ?? NO_FIELDS
  const serializers = leg.version.data.entitySerializers?.get(entityType)
  const wire: WireDatum[] = []
  for (const datum of data) {
    const index = fields.indexOf(datum.name)
    if (index < 0) continue
    const type = datum.name === 'display_block' ? 'int' : (serializers?.[index]?.[1] ?? datum.type)
    const entry = convert(datum, type, leg)
    if (!entry) throw new CodecError(`${datum.name} of ${entityType} takes ${type}, not ${datum.type}`)
    wire.push({ index, entry })
  }
  return wire
}

const typeOf = (leg: Leg, entityId: number): string => leg.entities.get(entityId)?.type ?? PLAINEST_ENTITY
const sameFields = (sender: ProtocolVersion, receiver: ProtocolVersion): boolean =>
  sender.data.entityData === receiver.data.entityData &&
  sender.data.entitySerializers === receiver.data.entitySerializers &&
  sameBlockStates(sender, receiver)

/**
 * Fields travel by name, since an index means something else for each entity type and version. One that the
 * receiver's entity lacks is left out; the completeness check makes each step own up to those.
 */
export const entityData: ValueCodec<WireDatum[], EntityDatum[], [entityId: number]> = {
  decode: (wire, leg, entityId) => decodeFor(typeOf(leg, entityId), wire, leg),
  encode: (data, leg, entityId) => encodeFor(typeOf(leg, entityId), data, leg),
  same: sameFields,
}

/** The data in a spawn packet, until 1.15. Clients before 1.11 fail on an empty list there. */
export const mobData: ValueCodec<WireDatum[], EntityDatum[], [type: string]> = {
  decode: (wire, leg, type) => decodeFor(type, wire, leg),
  encode(data, leg, type) {
    const wire = encodeFor(leg.resolve('entity_type', type) ?? type, data, leg)
    return wire.length > 0 ? wire : [{ index: 0, entry: { type: 'byte', value: 0 } }]
  },
  same: sameFields,
}

export const playerData: ValueCodec<WireDatum[], EntityDatum[]> = {
  decode: (wire, leg) => mobData.decode(wire, leg, 'player'),
  encode: (data, leg) => mobData.encode(data, leg, 'player'),
  same: sameFields,
}
