import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_20/registries'
import { tags } from './tags'

export const registries = previous.next(ProtocolVersion.v1_20_2, {
  bodies: { trim_pattern: (pattern) => ({ decal: false, ...pattern }) },
  tags,
})
