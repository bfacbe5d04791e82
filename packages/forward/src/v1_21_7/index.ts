import { ProtocolVersion, step } from '@viahost/minecraft'

export const v1_21_7 = step(ProtocolVersion.v1_21_6, ProtocolVersion.v1_21_7, {})
