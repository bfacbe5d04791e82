import type { NewestTypes } from '../generated/packets'
import type { Leg } from '../leg'
import type { Tag } from '../nbt/tag'
import type { ValueCodec } from './value-codec'

type NewestEntry = NewestTypes['EntityDataValue']

/** The serializers of the newest version, and the ones that have since been retired. */
export type EntityValue = NewestEntry | { type: 'compound_tag'; value: Tag }

/** One synchronised field of an entity. */
export type EntityDatum = { name: string } & EntityValue

export interface WireDatum {
  index: number
  entry: EntityValue
}

/** Has only the fields that all entities share. */
const PLAINEST_ENTITY = 'marker'

function fieldsOf(leg: Leg, entityId: number): readonly string[] {
  return leg.version.data.entityData?.get(leg.entities.get(entityId)?.type ?? PLAINEST_ENTITY) ?? []
}

/**
 * Fields travel by name, since an index means something else for each entity type and version. One that the
 * receiver's entity lacks is left out; the completeness check makes each step own up to those.
 */
export const entityData: ValueCodec<WireDatum[], EntityDatum[], [entityId: number]> = {
  decode(wire, leg, entityId) {
    const fields = fieldsOf(leg, entityId)
    return wire
      .filter(({ index }) => index < fields.length)
      .map(({ index, entry }) => ({ name: fields[index], ...entry }))
  },
  encode(data, leg, entityId) {
    const fields = fieldsOf(leg, entityId)
    return data.map((entry) => ({ index: fields.indexOf(entry.name), entry })).filter(({ index }) => index >= 0)
  },
  same: (sender, receiver) => sender.data.entityData === receiver.data.entityData,
}
