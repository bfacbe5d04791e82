import type { Vector } from '../../codec/packed-vector'
import { entityData, type EntityDatum } from '../entity-data'
import { attributeName } from '../names'
import { shortVelocity } from '../velocity'

export const codecs = { attributeName, entityData, shortVelocity }

export interface Values {
  entityData: EntityDatum[]
  vector: Vector
}
