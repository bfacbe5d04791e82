import { ProtocolVersion, step } from '@viahost/minecraft'
import { makingRoomAt } from '../shared/entity-state'

const { v1_19_1, v1_19_3 } = ProtocolVersion

const SITTING = 10

export const poses = step(v1_19_1, v1_19_3, { entityData: { pose: makingRoomAt(SITTING) } })
