import type { Vector } from '../../codec/packed-vector'
import { entityData, mobData, playerData, type EntityDatum, type WireDatum } from '../entity-data'
import { attributeName } from '../names'
import * as oldEntities from '../old-entities'
import { shortVelocity } from '../velocity'

export const codecs = { ...oldEntities, attributeName, entityData, mobData, playerData, shortVelocity }

export interface Values {
  entityData: EntityDatum[]
  vector: Vector
  wireDatum: WireDatum
}
