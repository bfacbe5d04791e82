import { ProtocolVersion } from '@viahost/minecraft'
import { registries as previous } from '../v1_19_1/registries'

/** From here on, a sound that a biome names by itself must be registered. */
export const registries = previous.next(ProtocolVersion.v1_19_3, {
  references: { 'worldgen/biome': { sound_event: 'sound ambient_sound' } },
  tags: { added: { block: { all_signs: '#signs' } } },
})
