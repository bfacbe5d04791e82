import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_20_2/registries'

/** Nothing changed but the name of grass, which references follow by themselves. */
export const registries = previous.next(ProtocolVersion.v1_20_3, {})
