import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_16_2/registries'
import { tags } from './tags'

export const registries = previous.next(ProtocolVersion.v1_17, {
  bodies: { dimension_type: (dimension) => ({ ...dimension, min_y: 0, height: 256 }) },
  tags,
})
