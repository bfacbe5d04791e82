import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_15/registries'
import { tags } from './tags'

export const registries = previous.next(ProtocolVersion.v1_16, { tags })
