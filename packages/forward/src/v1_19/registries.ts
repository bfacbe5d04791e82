import { ProtocolVersion } from '@viahost/minecraft'
import { without } from '../registries/bodies'
import { registries as previous } from '../v1_18_2/registries'
import { tags } from './tags'

export const registries = previous.next(ProtocolVersion.v1_19, {
  added: { chat_type: '*' },
  bodies: {
    // Clients demand these, though only servers spawn monsters.
    dimension_type: (dimension) => ({ ...dimension, monster_spawn_light_level: 7, monster_spawn_block_light_limit: 0 }),
    'worldgen/biome': (biome) => without(biome, 'category'),
  },
  tags,
})
